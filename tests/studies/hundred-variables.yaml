# Benchmark RP63: the mean point fails, yet failure is rare. The value is by quadrature over chi-square.
# expect: check probability.failure 0.000376944 8%
perdure: 1
variables:
  {
    x1: &x {distribution: normal, mean: 0, sd: 1}, x2: *x, x3: *x, x4: *x, x5: *x, x6: *x, x7: *x, x8: *x,
    x9: *x, x10: *x, x11: *x, x12: *x, x13: *x, x14: *x, x15: *x, x16: *x, x17: *x, x18: *x, x19: *x, x20: *x,
    x21: *x, x22: *x, x23: *x, x24: *x, x25: *x, x26: *x, x27: *x, x28: *x, x29: *x, x30: *x, x31: *x,
    x32: *x, x33: *x, x34: *x, x35: *x, x36: *x, x37: *x, x38: *x, x39: *x, x40: *x, x41: *x, x42: *x,
    x43: *x, x44: *x, x45: *x, x46: *x, x47: *x, x48: *x, x49: *x, x50: *x, x51: *x, x52: *x, x53: *x,
    x54: *x, x55: *x, x56: *x, x57: *x, x58: *x, x59: *x, x60: *x, x61: *x, x62: *x, x63: *x, x64: *x,
    x65: *x, x66: *x, x67: *x, x68: *x, x69: *x, x70: *x, x71: *x, x72: *x, x73: *x, x74: *x, x75: *x,
    x76: *x, x77: *x, x78: *x, x79: *x, x80: *x, x81: *x, x82: *x, x83: *x, x84: *x, x85: *x, x86: *x,
    x87: *x, x88: *x, x89: *x, x90: *x, x91: *x, x92: *x, x93: *x, x94: *x, x95: *x, x96: *x, x97: *x,
    x98: *x, x99: *x, x100: *x
  }
assessments:
  check:
    mechanism: limit-state
    formula: >-
      0.1*(x2^2 + x3^2 + x4^2 + x5^2 + x6^2 + x7^2 + x8^2 + x9^2 + x10^2 + x11^2 + x12^2 + x13^2 + x14^2 +
      x15^2 + x16^2 + x17^2 + x18^2 + x19^2 + x20^2 + x21^2 + x22^2 + x23^2 + x24^2 + x25^2 + x26^2 + x27^2 +
      x28^2 + x29^2 + x30^2 + x31^2 + x32^2 + x33^2 + x34^2 + x35^2 + x36^2 + x37^2 + x38^2 + x39^2 + x40^2 +
      x41^2 + x42^2 + x43^2 + x44^2 + x45^2 + x46^2 + x47^2 + x48^2 + x49^2 + x50^2 + x51^2 + x52^2 + x53^2 +
      x54^2 + x55^2 + x56^2 + x57^2 + x58^2 + x59^2 + x60^2 + x61^2 + x62^2 + x63^2 + x64^2 + x65^2 + x66^2 +
      x67^2 + x68^2 + x69^2 + x70^2 + x71^2 + x72^2 + x73^2 + x74^2 + x75^2 + x76^2 + x77^2 + x78^2 + x79^2 +
      x80^2 + x81^2 + x82^2 + x83^2 + x84^2 + x85^2 + x86^2 + x87^2 + x88^2 + x89^2 + x90^2 + x91^2 + x92^2 +
      x93^2 + x94^2 + x95^2 + x96^2 + x97^2 + x98^2 + x99^2 + x100^2) - 4.5 - x1
    probability: {precision: 2%, seed: 1}
