package org.kigumi.edit.ui.catalogue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.edit.form.CatalogueDraft;
import org.kigumi.io.Messages;
import org.kigumi.model.Catalogue;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.ui.Colours;
import org.kigumi.ui.Icons;
import org.kigumi.ui.UserAction;

/** The three catalogues as a tree, with the buttons that copy, add and delete entries. */
final class EntryList {
  private static final Messages TEXT = Messages.of(EntryList.class);
  private static final List<EClass> KINDS =
      List.of(
          Literals.CURVE, Literals.JOINT, Literals.TIMBER, Literals.FINISH, Literals.DAMPER_RATING);

  private final CatalogueDraft draft;
  private final Tree tree;
  private final Button delete;
  private Consumer<Specification> listener = entry -> {};

  EntryList(Composite parent, CatalogueDraft draft) {
    this.draft = draft;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(8, 8).applyTo(root);
    tree = new Tree(root, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(tree);
    button(
        root, "toHouse", () -> chosen().ifPresent(entry -> choose(draft.copy(entry, draft.own()))));
    button(
        root, "toMine", () -> chosen().ifPresent(entry -> choose(draft.copy(entry, draft.mine()))));
    Menu kinds = new Menu(root);
    for (EClass kind : KINDS) {
      MenuItem item = new MenuItem(kinds, SWT.PUSH);
      item.setText(ProblemCollector.kindOf(kind));
      item.addListener(
          SWT.Selection,
          event ->
              choose(
                  draft.create(
                      kind,
                      chosen().filter(entry -> entry.eContainer() == draft.mine()).isPresent()
                          ? draft.mine()
                          : draft.own())));
    }
    button(root, "new", () -> kinds.setVisible(true));
    delete = button(root, "delete", () -> chosen().ifPresent(this::delete));
    tree.addListener(SWT.Selection, event -> chosen().ifPresent(this::announce));
  }

  void onChoice(Consumer<Specification> next) {
    listener = next;
  }

  /** Lists the entries afresh, with one of them selected. */
  void choose(Specification wanted) {
    tree.removeAll();
    List<TreeItem> shelves =
        List.of(
            shelf("house", draft.own().getSpecifications(), wanted),
            shelf("mine", draft.mine().getSpecifications(), wanted),
            shelf("builtIn", BuiltInCatalogue.entries(), wanted));
    shelves.forEach(shelf -> shelf.setExpanded(true));
    tree.showSelection();
    announce(wanted);
  }

  /** The chosen entry's name or values have changed. */
  void relabel() {
    chosen().ifPresent(entry -> label(tree.getSelection()[0], entry));
  }

  private TreeItem shelf(String key, List<Specification> entries, Specification wanted) {
    TreeItem shelf = new TreeItem(tree, SWT.NONE);
    shelf.setText(TEXT.get("shelf." + key));
    shelf.setImage(Icons.image(key.equals("house") ? "house" : "catalogue"));
    entries.stream().collect(Collectors.groupingBy(EObject::eClass)).entrySet().stream()
        .sorted(Comparator.comparingInt(kind -> KINDS.indexOf(kind.getKey())))
        .forEach(
            kind -> {
              TreeItem branch = new TreeItem(shelf, SWT.NONE);
              branch.setText(ProblemCollector.kindOf(kind.getKey()));
              for (Specification entry : kind.getValue()) {
                TreeItem leaf = new TreeItem(branch, SWT.NONE);
                leaf.setData(entry);
                label(leaf, entry);
                if (entry == wanted) {
                  tree.setSelection(leaf);
                }
              }
            });
    return shelf;
  }

  private static void label(TreeItem leaf, Specification entry) {
    leaf.setText(BuiltInCatalogue.nameOf(entry));
    leaf.setForeground(
        CatalogueDraft.problemsOf(entry).stream().anyMatch(Problem::isError)
            ? Colours.of(Colours.ERROR)
            : null);
  }

  private void announce(Specification entry) {
    delete.setEnabled(draft.isEditable(entry));
    listener.accept(entry);
  }

  private void delete(Specification entry) {
    try {
      List<Specification> rest = ((Catalogue) entry.eContainer()).getSpecifications();
      draft.remove(entry);
      choose(
          Stream.concat(rest.stream(), BuiltInCatalogue.entries().stream())
              .filter(entry.eClass()::isInstance)
              .findFirst()
              .orElse(BuiltInCatalogue.entries().getFirst()));
    } catch (InputException inUse) {
      UserAction.tell(tree.getShell(), TEXT.get("title"), inUse);
    }
  }

  private Optional<Specification> chosen() {
    return Arrays.stream(tree.getSelection())
        .map(TreeItem::getData)
        .filter(Specification.class::isInstance)
        .map(Specification.class::cast)
        .findFirst();
  }

  private static Button button(Composite parent, String key, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(TEXT.get("button." + key));
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }
}
