package io.ecl.examples.bench;

import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.LongStream;

/** Streams made-up loans of which one repeats an id, to show the heap that finding it takes. The argument is their number (100,000,000 by default). */
public final class StreamBenchmark {
    // A prime, so that the ids come in no order and only the planted one repeats.
    private static final long STRIDE = 1_000_003;

    private StreamBenchmark() {}

    /** Prints the refusal, and the seconds that it took. */
    public static void main(String[] args) {
        long count = args.length > 0 ? Long.parseLong(args[0]) : 100_000_000;
        Loan pattern = new MadeUpLoans().thirtyYears(0);
        Iterable<Loan> book = () -> LongStream.rangeClosed(0, count)
                .mapToObj(n -> Loan.builder()
                        .from(pattern)
                        .id("L" + (count + n * STRIDE % count))
                        .build())
                .iterator();
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        long start = System.nanoTime();
        try {
            Ecl.at(MadeUpInvoices.DATE, MadeUpLoans.EUR)
                    .measure("loans", book, GeneralApproach.builder().build())
                    .executor(workers)
                    .sink((portfolio, line) -> {})
                    .calculate();
        } catch (InvalidInputException repeated) {
            System.out.println(repeated.getMessage());
        } finally {
            workers.shutdown();
        }
        System.out.printf(Locale.ROOT, "%,d loans in %.0f s%n", count + 1, (System.nanoTime() - start) / 1e9);
    }
}
