package io.ecl.general;

/** One loan's discounted loss in one scenario, before the forward-looking factor, and its chance of surviving its life. */
record Loss(
        double twelveMonths, double lifetime, double undrawnTwelveMonths, double undrawnLifetime, double survival) {}
