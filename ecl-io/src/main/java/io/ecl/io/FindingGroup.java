package io.ecl.io;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import io.ecl.io.internal.report.page.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The findings of one kind, under a title in plain words, as the report and the command list them. Immutable. */
public final class FindingGroup {
    private static final Properties TITLES = titles();

    private final List<DetailedFinding> findings;

    private FindingGroup(List<DetailedFinding> findings) {
        this.findings = List.copyOf(findings);
    }

    /**
     * Groups the findings that share a code, a severity and an action. The gravest come first, and then those with most at
     * stake. That a job is a draft bears on every figure, so it leads.
     */
    public static List<FindingGroup> of(List<DetailedFinding> findings) {
        Map<List<Object>, List<DetailedFinding>> alike = findings.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.finding().code(), one.severity(), one.action()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .map(FindingGroup::new)
                .sorted(Comparator.comparing(
                                (FindingGroup group) -> !group.code().equals(FindingCode.DRAFT_NOT_CHECKED.code()))
                        .thenComparing(FindingGroup::severity)
                        .thenComparing(FindingGroup::size, Comparator.reverseOrder()))
                .toList();
    }

    /** The findings, in the order raised. */
    public List<DetailedFinding> findings() {
        return findings;
    }

    /** Their code. */
    public String code() {
        return findings.get(0).finding().code();
    }

    /** What is the matter, for a reader who has seen no job file. A team's own code is spelt out as words. */
    public String title() {
        return TITLES.getProperty(code(), Words.capital(Words.spaced(code())));
    }

    /** How much they matter. */
    public Finding.Severity severity() {
        return findings.get(0).severity();
    }

    /** What to do about them. */
    public String action() {
        return findings.get(0).action();
    }

    /** The first part of each place, which in an allowance is the portfolio. */
    public List<String> subjects() {
        return findings.stream()
                .map(FindingGroup::subject)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The gross amount at stake: the sum of each subject's largest, since one subject's amounts may overlap. */
    public Optional<Money> grossAtStake() {
        return atStake(DetailedFinding::grossAtStake);
    }

    /** The same for the allowance. */
    public Optional<Money> eclAtStake() {
        return atStake(DetailedFinding::eclAtStake);
    }

    /** Whether a subject has several of the findings, so that more may be at stake than is given. */
    public boolean overlaps() {
        return findings.stream().map(FindingGroup::subject).distinct().count() < findings.size();
    }

    private Optional<Money> atStake(Function<DetailedFinding, Optional<Money>> amount) {
        Map<String, Money> largest = new HashMap<>();
        List<Money> all =
                findings.stream().map(amount).flatMap(Optional::stream).toList();
        // Before the engine has translated them, amounts can be in several currencies.
        if (all.stream().map(Money::currency).distinct().count() > 1) {
            return Optional.empty();
        }
        findings.forEach(one -> amount.apply(one)
                .ifPresent(stake -> largest.merge(subject(one), stake, (a, b) -> a.compareTo(b) < 0 ? b : a)));
        return largest.values().stream().reduce(Money::plus);
    }

    private BigDecimal size() {
        return eclAtStake()
                .or(this::grossAtStake)
                .map(stake -> stake.amount().abs())
                .orElse(BigDecimal.ZERO);
    }

    private static String subject(DetailedFinding finding) {
        return finding.finding().place().split(": ", 2)[0];
    }

    private static Properties titles() {
        try (InputStream in =
                Objects.requireNonNull(FindingGroup.class.getResourceAsStream("finding-titles.properties"))) {
            Properties titles = new Properties();
            titles.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return titles;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return title() + " (" + findings.size() + ")";
    }
}
