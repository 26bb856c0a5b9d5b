package org.perdure.montecarlo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbabilityTest {
    /** From scipy.stats.beta.ppf 1.10. */
    @ParameterizedTest
    @CsvSource({
        "0, 1000, 0, 0.0036820839",
        "3, 20, 0.0320709372, 0.378926827",
        "20, 20, 0.831566529, 1",
        "290177, 1000000, 0.289287591, 0.291067625",
        "5, 1000000000, 1.62348639e-09, 1.1668332e-08"
    })
    void givesTheExactInterval(long hits, long trials, double low, double high) {
        Probability probability = Probability.ofCount(hits, trials);
        assertEquals(low, probability.low(), 1e-7 * low);
        assertEquals(high, probability.high(), 1e-7 * high);
        assertEquals(hits > 0, probability.isSeen());
    }
}
