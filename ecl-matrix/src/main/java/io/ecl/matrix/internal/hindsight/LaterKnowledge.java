package io.ecl.matrix.internal.hindsight;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.ForwardLooking;
import io.ecl.core.Money;
import io.ecl.core.ResultValues;
import io.ecl.matrix.Assessment;
import io.ecl.matrix.Category;
import io.ecl.matrix.FlowRates;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.RecoveryLgd;
import io.ecl.matrix.ledger.BlendedLgd;
import io.ecl.matrix.ledger.RunOffLgd;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a matrix knows today that it could not have known earlier: left out where it can be, and otherwise reported. */
record LaterKnowledge(ProvisionMatrix today) {
    /** The matrix for an earlier book. */
    ProvisionMatrix removed(Receivables book) {
        Set<String> present = book.accounts().stream()
                .flatMap(account -> Stream.of(account.id(), account.attributes().getOrDefault("customer", "")))
                .collect(Collectors.toSet());
        return ProvisionMatrix.builder()
                .from(today)
                .forwardLooking(ForwardLooking.none())
                .notches(0)
                .notchesBySegment(Map.of())
                .ledgerTotal(Optional.<Money>empty())
                .individual(today.individual().stream()
                        .filter(each -> isLasting(each) && present.contains(each.account()))
                        .toList())
                .build();
    }

    // Who a customer is does not change. That it is impaired, or large, was found out later.
    private static boolean isLasting(Assessment assessment) {
        return assessment.category() == Category.INTER_COMPANY || assessment.category() == Category.GOVERNMENT;
    }

    /** {@code own} is the method's earlier result, if the data allowed one. */
    List<DetailedFinding> findings(@Nullable MatrixResult own, boolean segmented) {
        List<String> leftOut = new ArrayList<>();
        if (today.forwardLooking().getClass() != ForwardLooking.none().getClass()
                || today.notches() > 0
                || today.notchesBySegment().values().stream().anyMatch(notches -> notches > 0)) {
            leftOut.add("the forward-looking adjustment");
        }
        long assessed =
                today.individual().stream().filter(each -> !isLasting(each)).count();
        if (assessed > 0) {
            leftOut.add(assessed + " specific or material assessment(s), whose accounts go through the matrix");
        }
        List<String> kept = new ArrayList<>();
        if (own != null && !own.segments().stream().allMatch(segment -> isMeasured(segment.typedAssumptions()))) {
            kept.add("the method's loss rates or PDs");
        }
        if (!Stream.concat(today.lgd().stream(), today.lgdBySegment().values().stream())
                .allMatch(LaterKnowledge::isMeasured)) {
            kept.add("the LGD or recovery rates");
        }
        if (assessed < today.individual().size()) {
            kept.add("the rates of inter-company and government accounts");
        }
        if (segmented) {
            kept.add("the customers' attributes that decide their segments");
        }
        if (!today.sovereignFloor().isEmpty()) {
            kept.add("the sovereign floors");
        }
        List<DetailedFinding> findings = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            findings.add(FindingCode.LATER_KNOWLEDGE_LEFT_OUT
                    .at("", "left out of the earlier allowances, as today's knowledge: " + String.join("; ", leftOut))
                    .detailed());
        }
        if (!kept.isEmpty()) {
            findings.add(FindingCode.LATER_KNOWLEDGE_USED
                    .at(
                            "",
                            "used as given today, though they may rest on what happened since: "
                                    + String.join("; ", kept))
                    .detailed());
        }
        return findings;
    }

    private static boolean isMeasured(ResultValues assumptions) {
        return assumptions.get(TrackedDefaults.ASSUMED).isPresent()
                || assumptions
                        .get(FlowRates.ASSUMED)
                        .flatMap(FlowRates::history)
                        .isPresent();
    }

    private static boolean isMeasured(Lgd lgd) {
        return lgd instanceof RunOffLgd
                || (lgd instanceof BlendedLgd blend && blend.benchmark().isEmpty())
                || (lgd instanceof RecoveryLgd recovery
                        && recovery.measuredRecovery().isPresent());
    }
}
