//! Writes a catalogue's GSDML, the file that an engineering tool such as TIA Portal imports.

mod access_point;
mod element;
mod lint;
mod lists;
mod modules;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use self::access_point::access_point_item;
use self::element::{Element, element};
use self::lists::Lists;
use self::modules::module_item;
use crate::device::Catalogue;

const VERSION: &str = "V2.35";
const NAMESPACE: &str = "http://www.profibus.com/GSDML/2003/11/DeviceProfile";

/// Why there is no GSDML.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The catalogue breaks a rule of the format.
    #[error("{0}")]
    Catalogue(String),
    /// The file could not be written.
    #[error("cannot write {}: {}; choose a folder that you may write to", .0.display(), .1)]
    Write(PathBuf, io::Error),
}

/// A GSDML file of schema version 2.35.
#[derive(Clone, Debug)]
pub struct Gsdml {
    file_name: String,
    xml: String,
}

impl Gsdml {
    /// `date` is the day of the catalogue's last change, as the number YYYYMMDD. Engineering tools
    /// take the file with the latest date for the newest.
    pub fn new(catalogue: &Catalogue, date: u32) -> Result<Self, Error> {
        check(catalogue).map_err(Error::Catalogue)?;
        let xml = profile(catalogue).into_document().map_err(|error| Error::Catalogue(error.to_string()))?;
        // TIA Portal does not read a name again that it knows, so the time of day stands for the content.
        let seconds = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(xml.as_bytes()) % (24 * 3600);
        let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
        let [vendor, product] =
            [&catalogue.identity.vendor_name, &catalogue.identity.product_name].map(|name| name_part(name));
        let file_name = format!("GSDML-{VERSION}-{vendor}-{product}-{date}-{hours:02}{minutes:02}{seconds:02}.xml");
        match lint::lint(&file_name, &xml).into_iter().next() {
            Some(finding) => Err(Error::Catalogue(finding)),
            None => Ok(Self { file_name, xml }),
        }
    }

    /// The name that the file must have. It changes when the content does.
    pub fn file_name(&self) -> &str {
        &self.file_name
    }

    /// The content.
    pub fn xml(&self) -> &str {
        &self.xml
    }

    /// Writes the file into a folder, which is made if it is missing, and returns its path.
    pub fn write_into(&self, folder: &Path) -> Result<PathBuf, Error> {
        let path = folder.join(&self.file_name);
        match std::fs::create_dir_all(folder).and_then(|()| std::fs::write(&path, &self.xml)) {
            Ok(()) => Ok(path),
            Err(error) => Err(Error::Write(path, error)),
        }
    }
}

/// Hyphens part the fields of the file name, so a field has letters, digits and underscores alone.
fn name_part(name: &str) -> String {
    let words: Vec<_> =
        name.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "unnamed".into() } else { format!("{:.40}", words.join("_")) }
}

fn check(catalogue: &Catalogue) -> Result<(), String> {
    if catalogue.identity.device_id == 0 {
        return Err("the device ID must not be 0".into());
    }
    let access_points = catalogue.access_points.iter();
    let (mut ids, mut idents) = (HashSet::new(), HashSet::from([0]));
    for module in access_points.map(|access_point| &access_point.module).chain(catalogue.modules()) {
        let id = &module.id;
        if !ids.insert(id) || !idents.insert(module.ident) {
            return Err(format!("module {id:?} needs an ID and an ident number, other than 0, of its own"));
        }
        let mut names = HashSet::new();
        if let Some(parameter) = module
            .parameters
            .iter()
            .find(|parameter| !names.insert(&parameter.id) || !parameter.allows(parameter.default))
        {
            return Err(format!(
                "parameter {:?} of module {id:?} needs an ID of its own, and a default that it allows",
                parameter.id
            ));
        }
    }
    Ok(())
}

/// The same in every GSDML.
fn header() -> Element {
    let text = |(name, text)| element(name).text(text);
    let reference = [("ISO15745Part", "4"), ("ISO15745Edition", "1"), ("ProfileTechnology", "GSDML")];
    let fields = [
        ("ProfileIdentification", "PROFINET Device Profile"),
        ("ProfileRevision", "1.00"),
        ("ProfileName", "Device Profile for PROFINET Devices"),
        ("ProfileSource", "PROFIBUS Nutzerorganisation e. V. (PNO)"),
        ("ProfileClassID", "Device"),
    ];
    element("ProfileHeader")
        .children(fields.map(text))
        .child(element("ISO15745Reference").children(reference.map(text)))
}

fn profile(catalogue: &Catalogue) -> Element {
    let (identity, mut lists) = (&catalogue.identity, Lists::default());
    let device = element("DeviceIdentity")
        .with("VendorID", format!("0x{:04X}", identity.vendor_id))
        .with("DeviceID", format!("0x{:04X}", identity.device_id))
        .child(lists.reference("InfoText", &identity.description))
        .child(element("VendorName").with("Value", &identity.vendor_name));
    let family = element("Family").with("MainFamily", &identity.family).with("ProductFamily", &identity.product_name);
    let access_points = element("DeviceAccessPointList")
        .children(catalogue.access_points.iter().map(|head| access_point_item(catalogue, head, &mut lists)));
    let modules =
        element("ModuleList").children(catalogue.modules().iter().map(|module| module_item(module, &mut lists)));
    let errors = element("ChannelDiagList").children(catalogue.errors.iter().map(|error| {
        element("ChannelDiagItem")
            .with("ErrorType", error.error.0)
            .child(lists.reference("Name", &error.name))
            .child(lists.reference("Help", &error.help))
    }));
    let process = element("ApplicationProcess")
        .child(access_points)
        .children(modules.unless_empty())
        .children(lists.value_list())
        .children(errors.unless_empty())
        .children(lists.category_list())
        .child(lists.text_list());
    element("ISO15745Profile")
        .with("xmlns", NAMESPACE)
        .with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
        .with("xsi:schemaLocation", format!(r"{NAMESPACE} ..\xsd\GSDML-DeviceProfile-{VERSION}.xsd"))
        .child(header())
        .child(element("ProfileBody").children([device, element("DeviceFunction").child(family), process]))
}
