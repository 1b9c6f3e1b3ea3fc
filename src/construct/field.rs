//! Small finite fields.

/// GF(p^k). An element is a polynomial in a primitive element ω, held as the number with those digits in base p.
pub struct Field {
    p: usize,
    /// 1, ω, ω², …
    powers: Vec<usize>,
    logarithms: Vec<usize>,
}

impl Field {
    /// `order` must be a prime power.
    pub fn new(order: usize) -> Self {
        let p = (2..=order).find(|&p| order.is_multiple_of(p)).expect("a field has two elements");
        let mut field = Self { p, powers: vec![], logarithms: vec![0; order] };
        // Each value of ω^k is tried until the powers of ω are all the elements but 0.
        let powers = |top: usize| {
            let times_omega = |x: usize| (0..x * p / order).fold(x * p % order, |sum, _| field.add(sum, top));
            let next = |&x: &usize| Some(times_omega(x)).filter(|&power| power != 1);
            Vec::from_iter(std::iter::successors(Some(1), next).take(order))
        };
        let powers = (1..order).map(powers).find(|powers| powers.len() == order - 1);
        field.powers = powers.expect("the order is a prime power");
        for (exponent, &power) in field.powers.iter().enumerate() {
            field.logarithms[power] = exponent;
        }
        field
    }

    pub fn omega(&self) -> usize {
        self.powers[1 % self.powers.len()]
    }

    pub fn add(&self, x: usize, y: usize) -> usize {
        if x == 0 || y == 0 { x + y } else { (x + y) % self.p + self.p * self.add(x / self.p, y / self.p) }
    }

    pub fn subtract(&self, x: usize, y: usize) -> usize {
        self.add(x, self.multiply(self.p - 1, y))
    }

    pub fn multiply(&self, x: usize, y: usize) -> usize {
        if x == 0 || y == 0 {
            0
        } else {
            self.powers[(self.logarithms[x] + self.logarithms[y]) % self.powers.len()]
        }
    }

    /// Whether x is a square, in a field of odd order.
    pub fn is_square(&self, x: usize) -> bool {
        self.logarithms[x].is_multiple_of(2)
    }
}
