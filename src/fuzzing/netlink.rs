//! The input is the payload of every attribute that we read. The frame around it is sound, since that is `neli`'s job.

use std::io::Cursor;

use neli::FromBytesWithInput;
use neli::rtnl::{Ifaddrmsg, Ifinfomsg};

use crate::host::netlink::{Address, Interface, nested};

fn message<M: FromBytesWithInput<Input = usize>>(header_length: usize, attributes: &[Vec<u8>]) -> M {
    let bytes = [vec![0; header_length], attributes.concat()].concat();
    M::from_bytes_with_input(&mut Cursor::new(&bytes), bytes.len()).unwrap()
}

pub(super) fn check(input: &[u8]) {
    let payload = &input[..input.len().min(256)];
    let kinds = [libc::IFLA_IFNAME, libc::IFLA_ADDRESS, libc::IFLA_MTU, libc::IFLA_MASTER, libc::IFLA_STATS];
    let mut attributes = Vec::from(kinds.map(|kind| nested(kind, payload)));
    attributes.push(nested(libc::IFLA_LINKINFO, &nested(libc::IFLA_INFO_KIND, payload)));
    let interface = Interface::from(&message::<Ifinfomsg>(16, &attributes));
    assert!(interface.name == interface.kind && !interface.name.contains('\0'));
    assert_eq!(interface.master.is_some(), payload.len() == 4);
    assert!(interface.mac.is_zero() || interface.mac.octets() == payload);

    let attributes = [libc::IFA_LOCAL, libc::IFA_LABEL].map(|kind| nested(kind, payload));
    let address = Address::read(&message::<Ifaddrmsg>(8, &attributes));
    assert_eq!(address.map(|address| address.address.octets()), payload.try_into().ok());
}

pub(super) fn seeds() -> [Vec<u8>; 3] {
    [vec![192, 0, 2, 1], vec![2, 0, 0, 0, 0, 1], b"vcan\0".into()]
}
