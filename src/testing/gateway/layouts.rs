//! IDs, ident numbers, data lengths and parameter records are a promise to PLC projects.
//! Modules may be added here, but nothing that stands here may change.

use std::collections::BTreeMap;

use super::CATALOGUE;
use super::inputs::LENGTHS;
use crate::device::Module;

/// Ident number, input length, output length, and each parameter as `id:bytes=default`.
type Promise = (u32, usize, usize, String);

fn promised() -> BTreeMap<String, Promise> {
    let mut all = BTreeMap::new();
    let mut promise = |id: &str, ident, inputs, outputs, record: &str| {
        all.insert(id.to_string(), (ident, inputs, outputs, record.to_string()));
    };
    let head = "bitrate:4=500000 timestamp-resolution:4=1000 alarm-level:4=128 fd:1=0 data-bitrate:4=0";
    promise("gateway", 0x0101, 0, 0, head);
    promise("gateway-2-port", 0x0102, 0, 0, head);
    for (bits, width, id_bytes, mask) in [(11, 0, 2, 0x7FF), (29, 0x8000, 4, 0x1FFF_FFFF)] {
        for length in LENGTHS {
            let (ident, n) = (width + u32::from(length), usize::from(length));
            let (format, fd) = if length > 8 { (8, 1) } else { (1, 0) };
            let start = format!("can-id:{id_bytes}=0 format:{format}=0");
            let filter = format!("filter:1=0 filter-mask:{id_bytes}={mask}");
            let input = format!("{start} rtr-at-start:1=0 rtr-cycle:2=0 {filter} fd:1={fd} timeout:2=0");
            promise(&format!("in-{bits}-{n}"), 0x01_0000 + ident, n, 0, &input);
            promise(&format!("in-{bits}-{n}-counter"), 0x01_0100 + ident, 2 + n, 0, &input);
            promise(&format!("in-{bits}-{n}-timestamp"), 0x01_0200 + ident, 4 + n, 0, &input);
            let output = format!("{start} cycle:2=0 cyclic-only:1=0 fd:1={fd} no-brs:1=0");
            promise(&format!("out-{bits}-{n}"), 0x02_0000 + ident, 0, n, &output);
            promise(&format!("out-{bits}-{n}-controlled"), 0x02_0100 + ident, 1, 1 + n, &output);
        }
        for (suffix, length) in [("", 8), ("-fd", 64)] {
            let bytes: String = (0..length).map(|index| format!("byte-{index}:1=0 ")).collect();
            let events = "on-run:1=0 on-stop:1=0 on-disconnect:1=0 cycle:2=0";
            let record = format!("can-id:{id_bytes}=0 dlc-flags:1=0 {bytes}{events}");
            promise(&format!("static-{bits}{suffix}"), 0x03_0000 + width + length, 0, 0, &record);
        }
    }
    let filter = |n| format!(" enable-{n}:1=0 can-id-{n}:4=0 filter-{n}:1=0 filter-mask-{n}:4=536870911");
    let rx_record = format!("alarm:1=0 all-11:1=0 all-29:1=0{}", (1..=8).map(filter).collect::<String>());
    for (infix, variant, structure, sizes) in
        [("", 0, 14, &[1, 5, 10, 50, 100][..]), ("-fd", 0x100, 70, &[1, 5, 10, 20])]
    {
        for &k in sizes {
            let ident = variant + k as u32;
            promise(&format!("rx-fifo{infix}-{k}"), 0x04_0000 + ident, 4 + structure * k, 1, &rx_record);
            promise(&format!("tx-fifo{infix}-{k}"), 0x05_0000 + ident, 1, 2 + structure * k, "alarm:1=0");
        }
    }
    promise("window-in", 0x06_0001, 16, 0, "");
    promise("window-out", 0x06_0002, 0, 16, "");
    promise("bus-status", 0x07_0001, 1, 0, "");
    promise("bus-load", 0x07_0002, 1, 0, "interval:2=1000 threshold:1=0");
    promise("rx-counter", 0x07_0003, 4, 0, "");
    promise("tx-counter", 0x07_0004, 4, 0, "");
    all
}

pub(super) fn all_modules() -> impl Iterator<Item = &'static Module> {
    CATALOGUE.access_points.iter().map(|access_point| &access_point.module).chain(CATALOGUE.modules())
}

#[test]
fn the_catalogue_keeps_its_promise() {
    let mut promised = promised();
    for module in all_modules() {
        let parameters = module.parameters.iter().map(|it| format!("{}:{}={}", it.id, it.length, it.default));
        let record = parameters.collect::<Vec<_>>().join(" ");
        let real = (module.ident, module.input_length(), module.output_length(), record);
        assert_eq!(Some(real), promised.remove(&*module.id), "{}", module.id);
    }
    assert_eq!(promised, BTreeMap::new(), "these modules are gone");
}
