package org.solqc.cli;

import java.util.List;
import org.solqc.authoring.Explanation;
import org.solqc.engine.Checker;
import org.solqc.input.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Show why one row has its flags.",
        footer = {"", "Example:", "  solqc explain station.csv --profile recommended --at 2023-04-06T10:00Z"})
final class ExplainCommand extends SeriesAction {
    @Option(
            names = "--at",
            paramLabel = "TIME",
            required = true,
            order = 1,
            description = "The row's time; without a zone, on the data's own clock.")
    String at = "";

    @Mixin
    ProfileMixin profileOptions = new ProfileMixin(ProfileMixin.FOR_VALIDATING);

    @Mixin
    SchemeMixin schemeOption = new SchemeMixin();

    @Mixin
    ReferenceMixin references = new ReferenceMixin();

    @Override
    Input input() {
        return references.addTo(super.input());
    }

    @Override
    int run(Terminal terminal) {
        return terminal.deliver(
                List.of(),
                null,
                null,
                (outputs, none) ->
                        Explanation.of(new Checker(schemeOption.applyTo(profileOptions.load())), input(), at));
    }
}
