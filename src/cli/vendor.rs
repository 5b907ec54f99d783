//! The flags for the device's identity, which `run` and `gsdml` share.

use crate::gateway::Vendor;
use crate::text::parse_number;

const MAX_NAME_LENGTH: usize = 100;

#[derive(clap::Args)]
#[command(next_help_heading = "Identity (the same for `run` and `gsdml`)")]
pub(super) struct VendorArguments {
    /// PROFINET vendor ID, decimal or 0x hexadecimal [default: 0xFFFF]
    #[arg(long, value_name = "ID", value_parser = parse_id)]
    vendor_id: Option<u16>,
    /// Device ID, decimal or 0x hexadecimal [default: 0x0CA1]
    #[arg(long, value_name = "ID", value_parser = parse_id)]
    device_id: Option<u16>,
    /// Vendor name in the engineering tool's catalogue [default: pncan]
    #[arg(long, value_name = "NAME", value_parser = parse_name)]
    vendor_name: Option<String>,
}

fn parse_id(text: &str) -> Result<u16, &'static str> {
    parse_number(text).filter(|&id| id != 0).ok_or("use a number from 1 to 65535, or from 0x0001 to 0xFFFF")
}

fn parse_name(text: &str) -> Result<String, String> {
    let name = text.trim();
    let is_usable = (1..=MAX_NAME_LENGTH).contains(&name.chars().count()) && !name.contains(char::is_control);
    is_usable.then(|| name.into()).ok_or_else(|| format!("use 1 to {MAX_NAME_LENGTH} characters on one line"))
}

impl VendorArguments {
    pub fn vendor(&self) -> Vendor {
        let default = Vendor::default();
        Vendor {
            id: self.vendor_id.unwrap_or(default.id),
            device_id: self.device_id.unwrap_or(default.device_id),
            name: self.vendor_name.clone().unwrap_or(default.name),
        }
    }
}
