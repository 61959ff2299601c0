//! An LCS as the engine gives it.

/// Myers's word for kept symbols that are neighbours in both strings: where they start in X and in Y,
/// from 0, and how many they are. An array, since lists of these cross to JavaScript as plain numbers.
pub type Snake = [u32; 3];

/// A row of the table, with the first and the last column that were searched in it.
pub type BandRow = [u32; 3];

/// One LCS, and where it was sought.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Found {
    /// In order.
    pub runs: Vec<Snake>,
    /// The edges of the part of the table that was searched, as some of its rows in order.
    pub band: Vec<BandRow>,
}
