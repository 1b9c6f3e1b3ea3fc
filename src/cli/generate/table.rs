pub use crate::explain::document::Table; // ALIAS
