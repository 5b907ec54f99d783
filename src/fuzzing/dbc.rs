//! DBC files. Whatever is taken from one must give a GSDML, and must carry any data both ways.

use crate::device::{Catalogue, Identity, Module, Slot};
use crate::gateway::{CATALOGUE_DATE, Vendor, catalogue_with};
use crate::gsdml::Gsdml;
use crate::signals::{EXAMPLE, read, scl};

pub(super) fn check(bytes: &[u8]) {
    let Ok((messages, warnings)) = read("a.dbc", bytes) else { return };
    assert!(!warnings.iter().any(|warning| warning.contains(char::is_control)));
    for message in &messages {
        let layout = &message.layout;
        assert_eq!(layout.items().iter().map(|item| item.kind.length()).sum::<usize>(), layout.size);
        let noise: Vec<_> =
            bytes.iter().rev().map(|byte| byte.wrapping_mul(37)).cycle().take(layout.size + 64).collect();
        for mut data in [noise[..layout.size].to_vec(), vec![0xFF; layout.size]] {
            let mut kept = vec![0; layout.size];
            layout.accept(&data, &mut kept);
            let frame = layout.encode(&kept, false);
            assert!(frame[message.header.length..].iter().all(|&byte| byte == 0));
            layout.decode(&noise[..bytes.len() % 65], &mut data);
        }
    }
    if messages.is_empty() {
        return;
    }
    assert_eq!(scl::data_types(&messages).matches("\nEND_TYPE\r").count(), 2 * messages.len());
    // The standard modules would take most of the time.
    let all = catalogue_with(&Vendor::default(), &messages);
    let own = all.modules().iter().filter(|module| module.id.starts_with("dbc-")).cloned();
    let bare = Catalogue::new(Identity::new(1, 1, "Maker", "Box"), Module::new("head", 1, "Head"), Slot(4));
    Gsdml::new(&own.fold(bare, Catalogue::with_module), CATALOGUE_DATE).unwrap();
}

pub(super) fn seeds() -> Vec<String> {
    let nested = "NS_ :\n CM_\nBO_ 1 M: 8 N\n SG_ A M : 0|4@1+ (1,0) [0|0] \"\" N\n SG_ B m1M : 4|4@1- (1,0) [0|9] \"\" N\n \
                  SG_ C m2 : 15|32@0- (2,1E+3) [-1|1] \"m\" N,O\nSG_MUL_VAL_ 1 C B 2-3, 5-5;\nSIG_VALTYPE_ 1 C : 1;\n\
                  VAL_ 1 B -1 \"a\";\nBO_TX_BU_ 1 : N,O; // note";
    [EXAMPLE, include_str!("../../tests/interop/awkward.dbc"), nested].map(String::from).into()
}
