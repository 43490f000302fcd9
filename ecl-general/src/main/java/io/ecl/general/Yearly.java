package io.ecl.general;

/** Reads a figure by year from an array whose last entry holds from then on. */
final class Yearly {
    private Yearly() {}

    static double at(double[] byYear, int year) {
        return byYear[Math.min(year, byYear.length - 1)];
    }
}
