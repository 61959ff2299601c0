//! Two 64-bit words at once: one SIMD register in WebAssembly, a plain pair elsewhere.

pub use imp::*;

#[cfg(target_arch = "wasm32")]
mod imp {
    use std::arch::wasm32::*;
    pub use std::arch::wasm32::{
        u64x2 as new, u64x2_add as add, v128 as Lanes, v128_and as and, v128_or as or,
        v128_xor as xor,
    };

    #[inline]
    #[target_feature(enable = "simd128")]
    pub fn top_bits(a: Lanes) -> Lanes {
        u64x2_shr(a, 63)
    }

    /// The first lane of `a` and the second of `b`.
    #[inline]
    #[target_feature(enable = "simd128")]
    pub fn blend(a: Lanes, b: Lanes) -> Lanes {
        u64x2_shuffle::<0, 3>(a, b)
    }

    /// `first`, and then the first lane of `a`.
    #[inline]
    #[target_feature(enable = "simd128")]
    pub fn shift_in(first: u64, a: Lanes) -> Lanes {
        u64x2_shuffle::<0, 2>(u64x2_splat(first), a)
    }

    #[inline]
    #[target_feature(enable = "simd128")]
    pub fn open(a: Lanes) -> [u64; 2] {
        [u64x2_extract_lane::<0>(a), u64x2_extract_lane::<1>(a)]
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod imp {
    pub type Lanes = [u64; 2];

    pub const fn new(first: u64, second: u64) -> Lanes {
        [first, second]
    }

    pub fn add(a: Lanes, b: Lanes) -> Lanes {
        [a[0] + b[0], a[1] + b[1]]
    }

    pub fn and(a: Lanes, b: Lanes) -> Lanes {
        [a[0] & b[0], a[1] & b[1]]
    }

    pub fn or(a: Lanes, b: Lanes) -> Lanes {
        [a[0] | b[0], a[1] | b[1]]
    }

    pub fn xor(a: Lanes, b: Lanes) -> Lanes {
        [a[0] ^ b[0], a[1] ^ b[1]]
    }

    pub fn top_bits(a: Lanes) -> Lanes {
        [a[0] >> 63, a[1] >> 63]
    }

    pub fn blend(a: Lanes, b: Lanes) -> Lanes {
        [a[0], b[1]]
    }

    pub fn shift_in(first: u64, a: Lanes) -> Lanes {
        [first, a[0]]
    }

    pub fn open(a: Lanes) -> [u64; 2] {
        a
    }
}
