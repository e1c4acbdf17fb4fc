// The twin of src/rng.ts, on 64-bit words. An instance is the address of its state.

@unmanaged
export class Rng {
  a: u64;
  b: u64;
  c: u64;
  d: u64;
  spare: i32;

  @inline uniform(): f64 {
    const a = this.a;
    const b = this.b;
    const bits = rotl(a + this.d, 23) + a;
    const c = this.c ^ a;
    const d = this.d ^ b;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 17);
    this.d = rotl(d, 45);
    this.spare = i32(bits) & 2047;
    // In halves of 2⁻⁵³, so that 0 can become one half.
    const halves = i64(bits >> 11) << 1;
    return f64(halves | i64(halves === 0)) * 5.551115123125783e-17;
  }
}
