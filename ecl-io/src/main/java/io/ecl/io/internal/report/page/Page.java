package io.ecl.io.internal.report.page;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.div;
import static j2html.TagCreator.document;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.li;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.style;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;

import io.ecl.core.Ecl;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One self-contained page with numbered sections and their table of contents. It has no script, and prints to A4. */
public final class Page {
    private record Part(String id, String label, String title, DomContent content) {}

    private final String heading;
    private final String subtitle;
    private final List<Part> parts = new ArrayList<>();
    private DomContent lead = each();
    private boolean cover;
    private int sections;
    private int appendices;

    /** The subtitle, such as the entity and the date, also stands at the foot of each printed page. */
    public Page(String heading, String subtitle) {
        this.heading = heading;
        this.subtitle = subtitle;
    }

    /** A subtitle that names the entity, if it is known. */
    public static String subtitle(Optional<String> entity, String when) {
        return entity.map(name -> name + ", ").orElse("") + when;
    }

    /** What stands between the title and the contents. */
    public Page lead(DomContent... content) {
        lead = each(content);
        return this;
    }

    /** Prints the title with the contents, and then the first section, on pages of their own. */
    public Page withCover() {
        cover = true;
        return this;
    }

    /** Adds the next numbered section. Nulls are left out. */
    public Page add(String name, @Nullable DomContent... content) {
        sections++;
        parts.add(new Part("section-" + sections, Integer.toString(sections), name, all(content)));
        return this;
    }

    /** Adds the next lettered appendix. */
    public Page appendix(String name, @Nullable DomContent... content) {
        String letter = Character.toString('A' + appendices++);
        parts.add(new Part("appendix-" + letter, "Appendix " + letter, name, all(content)));
        return this;
    }

    /** The parts in order, without the nulls. */
    public static DomContent all(@Nullable DomContent... content) {
        return each(Stream.of(content).filter(Objects::nonNull));
    }

    /** The one figure or sentence that the reader came for. */
    public static DomContent headline(String words) {
        return p(words).withClass("headline");
    }

    /** A remark in small print. */
    public static DomContent note(String words) {
        return p(words).withClass("note");
    }

    /** Two charts or small tables side by side. */
    public static DomContent pair(DomContent left, DomContent right) {
        return div(div(left), div(right)).withClass("pair");
    }

    public byte[] bytes() {
        DomContent contents = nav(
                p("Contents").withClass("contents"),
                ol(each(
                        parts,
                        part -> li(
                                a(span(part.label()), text(" " + part.title())).withHref("#" + part.id())))));
        DomContent content = each(
                parts,
                part -> section(h2(span(part.label()), text(" " + part.title())), part.content())
                        .withId(part.id())
                        .withCondClass(part.id().startsWith("appendix"), "appendix"));
        return document(html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().withName("viewport").withContent("width=device-width"),
                                        title(heading + ": " + subtitle),
                                        style(rawHtml(css() + pageFoot()))),
                                body(
                                                header(h1(heading), p(subtitle).withClass("subtitle"), lead),
                                                contents,
                                                main(content),
                                                footer("Calculated by version " + Ecl.version() + " of the library."))
                                        .withCondClass(cover, "covered"))
                        .withLang("en"))
                .getBytes(StandardCharsets.UTF_8);
    }

    // The words are a user's, so whatever could end the string or the style element is escaped.
    private String pageFoot() {
        String words = (heading + " · " + subtitle)
                .codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) || c == ' '
                        ? Character.toString(c)
                        : "\\" + Integer.toHexString(c) + " ")
                .collect(Collectors.joining());
        return "@page { @bottom-left { content: \"" + words + "\"; } }";
    }

    private static String css() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
