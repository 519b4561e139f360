// The SHA-256 hash function, in C. It has the inputs and outputs of sha256.ta.
// NIST, "Secure Hash Standard", FIPS 180-4.

#include <stdint.h>
#include <string.h>

#ifndef ROUNDS
#define ROUNDS 64
#endif
#ifndef BLOCKS
#define BLOCKS 1
#endif

__in uint32_t M[16 * BLOCKS];
__out uint32_t hash[8] = {
  0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19
};

static const uint32_t K[64] = {
  0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
  0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
  0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
  0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
  0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
  0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
  0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
  0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2
};

static uint32_t right(uint32_t x, int places) { return x >> places | x << (32 - places); }

void compress(uint32_t state[8], const uint32_t block[16]) {
  uint32_t w[64], r[8];  // r is a to h
  memcpy(w, block, 16 * sizeof *w);
  memcpy(r, state, sizeof r);
  for (int t = 0; t < ROUNDS; t++) {
    if (t >= 16) {
      uint32_t early = w[t - 15], late = w[t - 2];
      w[t] = w[t - 16] + w[t - 7];
      w[t] += right(early, 7) ^ right(early, 18) ^ early >> 3;
      w[t] += right(late, 17) ^ right(late, 19) ^ late >> 10;
    }
    uint32_t a = r[0], e = r[4];
    uint32_t t1 = r[7] + K[t] + w[t] + (r[6] ^ (e & (r[5] ^ r[6]))) + (right(e, 6) ^ right(e, 11) ^ right(e, 25));
    uint32_t t2 = ((a & r[1]) | (r[2] & (a | r[1]))) + (right(a, 2) ^ right(a, 13) ^ right(a, 22));
    memmove(r + 1, r, 7 * sizeof *r);
    r[4] += t1;
    r[0] = t1 + t2;
  }
  for (int i = 0; i < 8; i++) state[i] += r[i];
}

int main(void) {
  for (int i = 0; i < BLOCKS; i++) compress(hash, M + 16 * i);
}
