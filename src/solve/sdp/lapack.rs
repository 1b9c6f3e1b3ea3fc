//! The eight BLAS and LAPACK routines that Clarabel links, so that no system library is needed.
//!
//! Clarabel 0.11.1 decomposes matrices of up to 3 rows by itself, and `conic` gives it no larger one. So it only ever
//! calls the three products, in `f64`, by columns and with 32-bit integers. The five decompositions report failure.
//!
//! Safety: each pointer is valid for the sizes and leading dimensions given with it, as in the reference BLAS.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn, clippy::too_many_arguments)]

use faer::linalg::matmul::matmul;
use faer::{Accum, MatMut, MatRef, Par};

type Letter = *const u8;
type Int = *const i32;
type In = *const f64;
type Out = *mut f64;

// A shared library, such as the Python module, must neither offer these symbols to NumPy nor have them replaced by its.
// Only ELF looks symbols up across libraries.
#[cfg(all(
    unix,
    not(target_vendor = "apple"),
    any(
        target_arch = "x86_64",
        target_arch = "x86",
        target_arch = "aarch64",
        target_arch = "arm",
        target_arch = "riscv64"
    )
))]
std::arch::global_asm!(".hidden dgemm_, dsyrk_, dsyr2k_, dpotrf_, dpotrs_, dsyevr_, dgesvd_, dgesdd_");

/// A letter counts in either case. An unknown one aborts, as in the reference BLAS.
unsafe fn choice(letter: Letter, yes: &[u8], no: u8) -> bool {
    let letter = (*letter).to_ascii_uppercase();
    assert!(letter == no || yes.contains(&letter), "BLAS was given the option {:?}", letter as char);
    letter != no
}

/// op(A), with so many rows and columns.
unsafe fn operand<'a>(op: Letter, a: In, lda: Int, rows: Int, columns: Int) -> MatRef<'a, f64> {
    let (down, across) = if choice(op, b"TC", b'N') { (*lda as isize, 1) } else { (1, *lda as isize) };
    MatRef::from_raw_parts(a, *rows as usize, *columns as usize, down, across)
}

/// C = αAB + βC. As in BLAS, C is not read when β is zero.
unsafe fn update(c: Out, ldc: Int, alpha: f64, a: MatRef<f64>, b: MatRef<f64>, beta: f64) {
    let mut c = MatMut::from_raw_parts_mut(c, a.nrows(), b.ncols(), 1, *ldc as isize);
    if beta != 0.0 {
        c.as_mut().col_iter_mut().flat_map(|column| column.iter_mut()).for_each(|entry| *entry *= beta);
    }
    matmul(c, if beta == 0.0 { Accum::Replace } else { Accum::Add }, a, b, alpha, Par::Seq);
}

#[rustfmt::skip]
#[unsafe(no_mangle)]
unsafe extern "C" fn dgemm_(
    op_a: Letter, op_b: Letter, m: Int, n: Int, k: Int, alpha: In, a: In, lda: Int, b: In, ldb: Int, beta: In, c: Out, ldc: Int,
) {
    update(c, ldc, *alpha, operand(op_a, a, lda, m, k), operand(op_b, b, ldb, k, n), *beta);
}

#[rustfmt::skip]
#[unsafe(no_mangle)]
unsafe extern "C" fn dsyrk_(uplo: Letter, op: Letter, n: Int, k: Int, alpha: In, a: In, lda: Int, beta: In, c: Out, ldc: Int) {
    dsyr2k_(uplo, op, n, k, &(0.5 * *alpha), a, lda, a, lda, beta, c, ldc);
}

#[rustfmt::skip]
#[unsafe(no_mangle)]
unsafe extern "C" fn dsyr2k_(
    uplo: Letter, op: Letter, n: Int, k: Int, alpha: In, a: In, lda: Int, b: In, ldb: Int, beta: In, c: Out, ldc: Int,
) {
    let (a, b) = (operand(op, a, lda, n, k), operand(op, b, ldb, n, k));
    for j in 0..a.nrows() {
        let rows = if choice(uplo, b"U", b'L') { 0..j + 1 } else { j..a.nrows() };
        let column = c.add(rows.start + j * *ldc as usize);
        update(column, ldc, *alpha, a.get(rows.clone(), ..), b.row(j).transpose().as_mat(), *beta);
        update(column, ldc, *alpha, b.get(rows, ..), a.row(j).transpose().as_mat(), 1.0);
    }
}

/// Routines that only set their last argument, `info`, to say that the call is not supported.
macro_rules! unsupported {
    ($($name:ident($($unused:tt)*);)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($unused: *const u8,)* info: *mut i32) {
            *info = -1;
        }
    )*};
}

unsupported! {
    dpotrf_(_uplo _n _a _lda);
    dpotrs_(_uplo _n _nrhs _a _lda _b _ldb);
    dsyevr_(_jobz _range _uplo _n _a _lda _vl _vu _il _iu _abstol _m _w _z _ldz _isuppz _work _lwork _iwork _liwork);
    dgesvd_(_jobu _jobvt _m _n _a _lda _s _u _ldu _vt _ldvt _work _lwork);
    dgesdd_(_jobz _m _n _a _lda _s _u _ldu _vt _ldvt _work _lwork _iwork);
}

#[cfg(test)]
mod tests {
    use super::*;

    const A: [f64; 4] = [1.0, 2.0, 3.0, 4.0];

    #[test]
    fn a_letter_counts_in_either_case() {
        let product = |op_a: u8, op_b: u8| {
            let (mut c, a) = ([f64::NAN; 4], A.as_ptr());
            unsafe { dgemm_(&op_a, &op_b, &2, &2, &2, &1.0, a, &2, a, &2, &0.0, c.as_mut_ptr(), &2) };
            c
        };
        assert_eq!([product(b'N', b'N'), product(b'n', b'n')], [[7.0, 10.0, 15.0, 22.0]; 2]);
        assert_eq!([product(b'T', b'N'), product(b'c', b'n')], [[5.0, 11.0, 11.0, 25.0]; 2]);
        let triangle = |uplo: u8| {
            let mut c = [1.0; 4];
            unsafe { dsyrk_(&uplo, &b'n', &2, &2, &1.0, A.as_ptr(), &2, &2.0, c.as_mut_ptr(), &2) };
            c
        };
        assert_eq!([triangle(b'U'), triangle(b'u')], [[12.0, 1.0, 16.0, 22.0]; 2]);
        assert_eq!(triangle(b'l'), [12.0, 16.0, 1.0, 22.0]);
    }

    #[test]
    fn a_decomposition_is_refused() {
        let (none, mut info) = (std::ptr::null(), 0);
        unsafe { dpotrf_(none, none, none, none, &mut info) };
        assert_eq!(info, -1);
    }

    #[test]
    #[should_panic(expected = "the option 'X'")]
    fn an_unknown_letter_is_not_taken_for_another() {
        unsafe { choice(&b'x', b"TC", b'N') };
    }
}
