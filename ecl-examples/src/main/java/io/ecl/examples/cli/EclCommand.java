package io.ecl.examples.cli;

import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. It exits with 0 on success, 2 for bad input and 1 for anything else. */
@Command(
        name = "ecl",
        description = "Expected credit losses under IFRS 9.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class EclCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            InitCommand.class,
            RunCommand.class,
            ExplainCommand.class,
            SegmentsCommand.class,
            BacktestCommand.class,
            FitCommand.class,
            MovementCommand.class);

    private EclCommand() {}

    /** Runs the command and exits. */
    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = new CommandLine(new EclCommand());
        wanted(args).forEach(command::addSubcommand);
        command.getCommandSpec().version("ecl " + Ecl.version());
        command.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, err));
        try {
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: the input does not fit in memory; allow more, as with JAVA_OPTS=-Xmx4g");
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    // Reading every command's annotations would take a tenth of a small job's time.
    private static List<Class<?>> wanted(String[] args) {
        for (Class<?> type : COMMANDS) {
            if (args.length > 0
                    && type.getSimpleName().equalsIgnoreCase(args[0] + "Command")
                    && type.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(type);
            }
        }
        return COMMANDS;
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InvalidInputException invalid) {
            invalid.problems().forEach(problem -> err.println("error: " + problem));
            return 2;
        }
        if (failure instanceof UncheckedIOException || failure instanceof CancellationException) {
            err.println("error: " + failure.getMessage());
        } else {
            failure.printStackTrace(err);
        }
        return 1;
    }
}
