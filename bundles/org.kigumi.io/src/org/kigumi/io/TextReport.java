package org.kigumi.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A short account of a result. Its first passage is the verdict. */
public final class TextReport {
  /** A {@link Sentence}, a {@link Heading} or a {@link TextTable}. */
  public interface Passage {
    /** With its line ends. */
    String text();
  }

  /** An empty one leaves a gap. */
  public record Sentence(String words) implements Passage {
    @Override
    public String text() {
      return words + "\n";
    }
  }

  /** It names what follows. */
  public record Heading(String words) implements Passage {
    @Override
    public String text() {
      return words + "\n";
    }
  }

  private final List<Passage> passages = new ArrayList<>();

  public List<Passage> passages() {
    return List.copyOf(passages);
  }

  public String text() {
    return passages.stream().map(Passage::text).collect(Collectors.joining());
  }

  public TextReport line(String words) {
    passages.add(new Sentence(words));
    return this;
  }

  public TextReport heading(String words) {
    passages.add(new Heading(words));
    return this;
  }

  public TextReport gap() {
    return line("");
  }

  public TextReport table(TextTable table) {
    passages.add(table);
    return this;
  }
}
