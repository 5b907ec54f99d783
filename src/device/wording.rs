//! Diagnoses in words.

use super::ports::Mismatch;
use super::{Catalogue, ErrorType};
use crate::wire::diagnosis::Diagnosis;

impl Catalogue {
    /// With the remedy, where the catalogue has one.
    pub(crate) fn describe(&self, diagnosis: &Diagnosis) -> String {
        if let Some(text) = self.errors.iter().find(|text| text.error == diagnosis.error) {
            return format!("{}. {}", text.name, text.help);
        }
        let words = match diagnosis.error {
            ErrorType::LINE_BREAK => "Line break",
            ErrorType::ERROR => "Error",
            ErrorType::PARAMETERS => "The module's parameters were refused",
            _ => Mismatch::describe(diagnosis).unwrap_or("An error without a text"),
        };
        words.into()
    }
}
