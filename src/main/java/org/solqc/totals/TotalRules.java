package org.solqc.totals;

import java.util.List;
import java.util.stream.IntStream;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.Names;

/** The profile's rules for totals, with what they make of each flag. */
final class TotalRules {
    final Numbers numbers;
    private final Profile profile;
    private final RuleSet rules;
    private final List<FlagMeaning> meanings;

    TotalRules(Profile profile) {
        this.profile = profile;
        this.numbers = ParameterTable.of(profile);
        this.rules = RuleSet.of(profile.totals());
        this.meanings = IntStream.range(0, 10)
                .mapToObj(digit -> new FlagMeaning(digit, numbers))
                .toList();
        rules.fire(meanings);
    }

    FlagMeaning meaning(int flag) {
        return meanings.get(flag);
    }

    int flagOf(JudgedRow row, int variable) {
        String flag = row.verdict().flag(variable);
        if (flag.length() != 1 || !Character.isDigit(flag.charAt(0))) {
            throw problem(
                    profile.schemeRules(Profile.WRDC),
                    "totals need a digit as a WRDC flag, and a rule gave " + Names.quote(flag) + ". Correct it.");
        }
        return flag.charAt(0) - '0';
    }

    /** A total that is one value of the input, with that value's own flag and method. */
    Sum given(double amount, int flag, String method) {
        return new Sum(meaning(flag).amount(amount), flag, Double.NaN, Double.NaN, meaning(flag).missing ? "" : method);
    }

    void ask(List<?> facts) {
        if (!facts.isEmpty()) {
            rules.fire(facts);
        }
    }

    SolqcException unflagged(Object total) {
        return problem(
                profile.totals(),
                "no rule gave a flag from 0 to 9 to " + total + ". Add a last rule that flags every Total.");
    }

    SolqcException unflaggedYear() {
        return problem(
                profile.totals(),
                "no rule gave a flag from 0 to 9 to a YearTotal. Add the rules for years from the built-in totals.drl, which 'solqc init' copies.");
    }

    private static SolqcException problem(List<RuleFile> files, String text) {
        return new SolqcException(files.get(files.size() - 1).location().toString(), 0, text);
    }
}
