//! Two strings of bases that differ in how they were written down: as RNA, or from the other strand.

/// The fewest bases that are taken for a sequence.
const SHORTEST: usize = 20;

fn is_nucleic(text: &str) -> bool {
    let bases = text.bytes().filter(|byte| b"ACGTUN".contains(&byte.to_ascii_uppercase())).count();
    text.len() >= SHORTEST
        && text.bytes().all(|byte| byte.is_ascii_alphabetic())
        && bases >= text.len() / 10 * 9
}

/// Which of the two is RNA, if the other is DNA.
pub fn rna_beside_dna(texts: [&str; 2]) -> Option<usize> {
    let kinds = texts.map(|text| (text.contains(['U', 'u']), text.contains(['T', 't'])));
    let rna = kinds.iter().position(|&kind| kind == (true, false))?;
    (kinds[1 - rna] == (false, true) && texts.into_iter().all(is_nucleic)).then_some(rna)
}

pub fn as_dna(rna: &str) -> String {
    rna.replace('U', "T").replace('u', "t")
}

/// With IUPAC's codes for several bases too.
pub fn reverse_complement(text: &str) -> String {
    let partners = if text.contains(['U', 'u']) { b"UGCAAYRMKVBHD" } else { b"TGCAAYRMKVBHD" };
    let complement = |byte: u8| {
        let place = b"ACGTURYKMBVDH".iter().position(|&base| base == byte.to_ascii_uppercase());
        char::from(place.map_or(byte, |place| partners[place] | byte & 0x20))
    };
    text.bytes().rev().map(complement).collect()
}

/// Each run of `k` plain bases as a number, with that of its reverse complement.
fn words(text: &str, k: usize) -> impl Iterator<Item = [usize; 2]> {
    let mut word = 0;
    let mut opposite = 0;
    let mut run = 0;
    text.bytes().filter_map(move |byte| {
        let base = b"ACGTU".iter().position(|&base| base == byte.to_ascii_uppercase());
        run = base.map_or(0, |_| run + 1);
        let base = base?.min(3);
        word = (word << 2 | base) & ((1 << (2 * k)) - 1);
        opposite = opposite >> 2 | (3 - base) << (2 * k - 2);
        (run >= k).then_some([word, opposite])
    })
}

/// Whether far more of Y's short words are in X when Y is read from the other strand. That takes
/// linear time, where two more LCSs could take a minute.
pub fn fits_better_reversed([x, y]: [&str; 2]) -> bool {
    if !(is_nucleic(x) && is_nucleic(y)) {
        return false;
    }
    // Long enough that few words are found by chance.
    let k = (x.len().max(y.len()).ilog2() as usize / 2 + 5).min(13);
    let mut seen = vec![0_u32; (1 << (2 * k)) / 32];
    words(x, k).for_each(|[word, _]| seen[word / 32] |= 1 << (word % 32));
    let mut found = [0, 0];
    for pair in words(y, k) {
        for (found, word) in found.iter_mut().zip(pair) {
            *found += (seen[word / 32] >> (word % 32) & 1) as usize;
        }
    }
    found[1] > 3 * found[0] + 7 && found[1] > x.len().min(y.len()) / 50
}
