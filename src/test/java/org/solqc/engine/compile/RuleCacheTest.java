package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.engine.Profiles;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.support.UserCache;
import org.solqc.testing.Texts;

/** A rule that rests on a program's own class is compiled anew, since that class may have changed. */
class RuleCacheTest {
    @TempDir
    Path folder;

    @TempDir
    Path cache;

    private List<Path> entriesAfterCompiling(String head, String limit) {
        Texts.write(
                folder,
                "r.drl",
                head
                        + "\nimport org.solqc.facts.*;\nrule a when row : Row() then row.check(\"a\").atMost(row.value(\"ghi\"), "
                        + limit + "); end\n");
        Path profile =
                Texts.write(folder, "p.yaml", "rules: [r.drl]\nchecks: {a: {variables: [ghi], severity: bad}}\n");
        RuleCompiler.compile(
                Profiles.load(profile.toString()).rules(), true, new UserCache(Optional.of(cache), "build"));
        return Texts.list(cache);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "package p;|com.example.Limits.MOST",
                "package p;|com.example.Limits.most()",
                "package p; import com.example.Limits;|Limits.MOST",
                "package p; import com.example.*;|Limits.MOST",
                "package com.example;|Limits.MOST"
            })
    void howeverItNamesTheClass(String headAndLimit) {
        String[] parts = headAndLimit.split("\\|", -1);
        assertThat(entriesAfterCompiling(parts[0], parts[1])).isEmpty();
    }

    @Test
    void aRuleOnJavasOwnClassesIsCached() {
        assertThat(entriesAfterCompiling("package p;", "java.lang.Math.PI")).hasSize(1);
    }

    @Test
    void everyBuiltInSetOfRulesIsCached() {
        Profile profile = Profiles.load("recommended");
        List<List<RuleFile>> sets = List.of(
                profile.rules(),
                profile.diagnoses(),
                profile.fill(),
                profile.clearSky(),
                profile.schemeRules("wrdc"),
                Profiles.load("wrdc").totals());

        assertThat(sets).allSatisfy(files -> {
            RuleCompiler.compile(files, true, UserCache.ofUser());
            assertThat(UserCache.ofUser().read(RuleCompiler.keyOf(files, true), CompiledRules::readFrom))
                    .isPresent();
        });
    }
}
