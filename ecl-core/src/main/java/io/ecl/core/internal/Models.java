package io.ecl.core.internal;

import io.ecl.core.Adjustment;
import io.ecl.core.Describable;
import io.ecl.core.ForwardLooking;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.NamedSegmentationRule;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.segment.Rules;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists models and rules among the assumptions, whether or not they describe themselves. */
public final class Models {
    private static final Pattern LIBRARY = Pattern.compile("io\\.ecl\\.(core|matrix|general|fli|io|spark)\\..*");

    // A lambda's own class name holds a counter and an address. A segmentation rule is named for every exposure.
    private static final ClassValue<String> NAMES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return type.isHidden() || type.isAnonymousClass()
                    ? "code in " + type.getNestHost().getName()
                    : type.getName();
        }
    };

    private Models() {}

    /** The key under which a {@link #describe description} is listed. */
    public static ResultKey<Object> key(String name) {
        return ResultKey.of(name, Object.class).shownAs(Plain::setting);
    }

    /** What a model says of itself, or else its name. */
    public static Object describe(Object model) {
        if (model instanceof Describable described) {
            return described.describe();
        }
        return model instanceof NamedSegmentationRule rule ? rule.name() : name(model);
    }

    /** Whether a team wrote it. The library's models record their own settings as they run. */
    public static boolean isOwn(Object model) {
        return !LIBRARY.matcher(model.getClass().getName()).matches();
    }

    /** Lists a segmentation rule, unless it is a model's default. */
    public static void list(SegmentationRule<?> rule, Measurement measurement) {
        if (isGiven(rule)) {
            measurement.assume(key("segment-by"), describe(rule));
        }
    }

    /** Whether it is other than a model's default. */
    public static boolean isGiven(SegmentationRule<?> rule) {
        return rule instanceof Describable || isOwn(rule);
    }

    /** A model or rule in a few words. */
    public static String words(Object model) {
        if (model instanceof NamedSegmentationRule rule) {
            return rule.name();
        } else if (model.getClass().getPackageName().equals(Rules.class.getPackageName())) {
            return model.toString();
        }
        return model instanceof Describable described && described.describe() instanceof String text
                ? text
                : name(model);
    }

    /** Asks a model. A null or an exception becomes an error that names the model and the place. */
    public static <T> T ask(String kind, Object model, String place, Supplier<@Nullable T> question) {
        return ask(kind, model, place, false, question);
    }

    /** The same about one exposure. Bad input passes as it is, since whoever measures the exposure names it. */
    public static <T> T askAbout(String kind, Object model, String id, Supplier<@Nullable T> question) {
        return ask(kind, model, id, true, question);
    }

    // This runs for every loan, so an id is quoted only on failure.
    private static <T> T ask(String kind, Object model, String place, boolean isId, Supplier<@Nullable T> question) {
        T answer;
        try {
            answer = question.get();
        } catch (RuntimeException e) {
            throw isId && e instanceof InvalidInputException ? e : failure(e, kind, model, quoted(place, isId));
        }
        if (answer == null) {
            throw new Failure(
                    who(kind, model) + " returned null for " + quoted(place, isId) + "; return a value", null);
        }
        return answer;
    }

    private static String quoted(String place, boolean isId) {
        return isId ? "'" + place + "'" : place;
    }

    /** What to throw for a model's exception. Bad input stays bad input; anything else is a fault, with its cause. */
    public static RuntimeException failure(RuntimeException thrown, String kind, Object model, String place) {
        if (thrown instanceof Failure || thrown instanceof CancellationException) {
            return thrown;
        } else if (thrown instanceof InvalidInputException invalid) {
            return isOwn(model) ? invalid.at(who(kind, model) + ", for " + place) : invalid;
        }
        return new Failure(who(kind, model) + " failed for " + place + ": " + thrown, thrown);
    }

    private static String who(String kind, Object model) {
        return "the " + kind + " (" + words(model) + ")";
    }

    // Its own class, so that a model that calls another is not blamed as well.
    private static final class Failure extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    /** Prepares an adjustment, and lists it if it is a team's own. */
    public static Adjustment prepare(ForwardLooking model, Measurement measurement, Optional<Rate> overallLossRate) {
        if (isOwn(model)) {
            measurement.assume(key("forward-looking.model"), describe(model));
        }
        Adjustment prepared =
                ask(CheckedAdjustment.KIND, model, "the portfolio", () -> model.prepare(measurement, overallLossRate));
        return prepared instanceof JointShift ? prepared : new CheckedAdjustment(model, prepared);
    }

    static String name(Object model) {
        return NAMES.get(model.getClass());
    }
}
