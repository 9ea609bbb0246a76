package org.kigumi.cad.survey;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kigumi.io.Messages;

/** What became of each element of a CAD file, and why. */
public final class ImportLog {
  private static final Messages TEXT = Messages.of(ImportLog.class);

  /** What a remark tells of. */
  public enum Topic {
    READ,
    MOVED,
    ASSUMED,
    ADDED,
    LEFT_OUT;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return TEXT.get("topic." + id());
    }
  }

  public record Remark(Topic topic, String text) {}

  /**
   * @param elements the ids of the house's elements that it became or went into
   */
  public record Account(CadElement source, Set<String> elements, Set<Remark> remarks) {
    public boolean isPlaced() {
      return !elements.isEmpty();
    }
  }

  private final Map<CadElement, Account> accounts = new LinkedHashMap<>();
  private final Set<Remark> general = new LinkedHashSet<>();

  /** One that can be added to without changing this. */
  public ImportLog copy() {
    ImportLog copy = new ImportLog();
    copy.general.addAll(general);
    accounts.forEach(
        (source, account) ->
            copy.accounts.put(
                source,
                new Account(
                    source,
                    new LinkedHashSet<>(account.elements),
                    new LinkedHashSet<>(account.remarks))));
    return copy;
  }

  /** Lists an element, whatever becomes of it. */
  public Account open(CadElement source) {
    return accounts.computeIfAbsent(
        source, key -> new Account(key, new LinkedHashSet<>(), new LinkedHashSet<>()));
  }

  public void place(CadElement source, String element) {
    open(source).elements.add(element);
  }

  public void note(CadElement source, Topic topic, String text) {
    open(source).remarks.add(new Remark(topic, text));
  }

  /** Of the whole element, or a part of one that is placed. */
  public void leaveOut(CadElement source, String reason) {
    note(source, Topic.LEFT_OUT, reason);
  }

  /** Of the file or house as a whole. */
  public void note(Topic topic, String text) {
    general.add(new Remark(topic, text));
  }

  /** In the order of the file. */
  public List<Account> accounts() {
    return List.copyOf(accounts.values());
  }

  public List<Remark> general() {
    return general.stream().sorted(Comparator.comparing(Remark::topic)).toList();
  }
}
