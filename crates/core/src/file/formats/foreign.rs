//! Formats of biology that are known by name, and not read.

/// How each binary one begins.
const BINARY: [(&[u8], &str); 9] = [
    (b"ABIF\0", "an ABI trace"),
    (b".scf\0", "an SCF trace"),
    (b".sff\0", "an SFF file"),
    (b"BAM\x01", "a BAM file"),
    (b"CRAM\x03", "a CRAM file"),
    (b"\x43\x27\x41\x1a", "a 2bit file"),
    (b"\x1a\x41\x27\x43", "a 2bit file"),
    (b"\x3a\x3d\xe9\x6b", "a nib file"),
    (b"\x09\0\0\0\x0eSnapGene", "a SnapGene file"),
];

/// For each text format: how it begins, and what its first few thousand bytes also hold.
const TEXT: [(&str, &str, &str); 16] = [
    ("#NEXUS", "", "a NEXUS file"),
    ("#nexus", "", "a NEXUS file"),
    ("#MEGA", "\n#", "a MEGA file"),
    ("#mega", "\n#", "a MEGA file"),
    ("##gff-version", "", "a GFF file"),
    ("##fileformat=VCF", "", "a VCF file"),
    ("#FormatVersion Mauve", "", "an XMFA alignment"),
    ("##maf", "", "a MAF alignment"),
    ("@HD\tVN:", "", "a SAM file"),
    ("@SQ\tSN:", "", "a SAM file"),
    ("HEADER    ", "\nCOMPND", "a PDB structure"),
    ("data_", "\n_entry.id", "an mmCIF structure"),
    ("AS ", "\nCO ", "an ACE assembly"),
    ("BEGIN_SEQUENCE", "", "a PHD file"),
    ("<", "uniprot.org/uniprot", "UniProt XML"),
    ("<", "<seqXML", "SeqXML"),
];

pub fn in_bytes(bytes: &[u8]) -> Option<&'static str> {
    BINARY.iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, name)| *name)
}

pub fn in_text(text: &str) -> Option<&'static str> {
    let top = text[..text.floor_char_boundary(4096)].trim_start();
    TEXT.iter()
        .find(|(start, more, _)| top.starts_with(start) && top.contains(more))
        .map(|known| known.2)
}
