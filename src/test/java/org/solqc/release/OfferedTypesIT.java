package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.testing.Texts;

/** Programs and rule files that were written against a release still compile and link. */
class OfferedTypesIT {
    private static final Pattern TABLE_ROW = Pattern.compile("(?m)^\\| `(org\\.solqc[\\w.]*)` \\| (.*) \\|$");

    /** Users call the offered interfaces and never implement them, so an added method breaks nothing. */
    private static final Set<JApiCompatibilityChangeType> ADDITIONS = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE);

    /** A package's line in the table "What is offered" of the release's own manual. */
    private record Offer(String packageName, String types) {
        boolean holds(JApiClass type) {
            String name = type.getFullyQualifiedName();
            String simple = name.substring(name.lastIndexOf('.') + 1);
            return name.equals(packageName + "." + simple)
                    && (types.startsWith("All") || types.contains("`" + simple.replace('$', '.') + "`"));
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void noOfferedTypeOrMemberIsLostOrChanged(Release release) {
        List<Offer> offers = TABLE_ROW
                .matcher(Texts.read(release.root().resolve("docs/embedding.md")))
                .results()
                .map(row -> new Offer(row.group(1), row.group(2)))
                .toList();
        List<JApiClass> offered = compare(release).stream()
                .filter(type -> offers.stream().anyMatch(offer -> offer.holds(type)))
                .toList();

        assertThat(offered)
                .extracting(JApiClass::getFullyQualifiedName)
                .contains("org.solqc.Validator$Builder", "org.solqc.input.Input", "org.solqc.facts.Row");
        assertThat(offered.stream().flatMap(OfferedTypesIT::breaks)).isEmpty();
    }

    private static List<JApiClass> compare(Release release) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        options.getFilters().getIncludes().add(new JavadocLikePackageFilter("org.solqc", false));
        return new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(release.jar().toFile(), release.toString()),
                        new JApiCmpArchive(new File("target/solqc.jar"), "this build"));
    }

    private static Stream<String> breaks(JApiClass type) {
        Stream<Map.Entry<String, ? extends JApiCompatibility>> parts = Stream.of(
                        Stream.of(Map.entry("", type), Map.entry(" superclass", type.getSuperclass())),
                        type.getInterfaces().stream().map(each -> Map.entry(" " + each.getFullyQualifiedName(), each)),
                        type.getConstructors().stream().map(each -> Map.entry(" constructor", each)),
                        type.getMethods().stream().map(each -> Map.entry("." + each.getName(), each)),
                        type.getFields().stream().map(each -> Map.entry("." + each.getName(), each)))
                .flatMap(stream -> stream);
        return parts.filter(part -> wasVisible(part.getValue()))
                .flatMap(part -> part.getValue().getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .map(JApiCompatibilityChange::getType)
                        .filter(change -> !ADDITIONS.contains(change))
                        .map(change -> type.getFullyQualifiedName() + part.getKey() + ": " + change));
    }

    private static boolean wasVisible(JApiCompatibility part) {
        return !(part instanceof JApiHasAccessModifier member)
                || member.getAccessModifier()
                        .getOldModifier()
                        .map(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                        .orElse(true);
    }
}
