package org.kigumi.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.model.GridLine;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.LoadCase;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.run.LoadCaseRunner;

/** The outline. Choosing a level or grid line turns to its sheet. */
public final class OutlinePart extends HousePart {
  private final TreeViewer viewer;
  private OutlineTree tree = new OutlineTree(KigumiFactory.eINSTANCE.createHouse());
  private boolean choosing;

  @Inject
  public OutlinePart(Composite parent) {
    super(parent);
    viewer = new TreeViewer(parent, SWT.MULTI);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node -> tree.text(node),
            node ->
                node instanceof OutlineTree.Branch branch
                    ? Icons.image(branch.icon())
                    : Icons.of((EObject) node)));
    viewer.getTree().addListener(SWT.Selection, event -> current().ifPresent(this::choose));
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    if (aspect == OpenHouse.Aspect.MODEL) {
      current().ifPresent(open -> tree = new OutlineTree(open.house()));
      OutlineTree input = current().isPresent() ? tree : null;
      if (Objects.equals(input, viewer.getInput())) {
        viewer.refresh();
      } else {
        viewer.setInput(input);
      }
    } else if (aspect == OpenHouse.Aspect.SELECTION && !choosing) {
      List<EObject> selection = current().map(OpenHouse::selection).orElse(List.of());
      viewer.setSelection(
          new StructuredSelection(selection.size() == 1 ? selection : List.of()), true);
    }
  }

  private void choose(OpenHouse open) {
    List<Object> nodes = List.of(viewer.getStructuredSelection().toArray());
    choosing = true;
    if (nodes.size() == 1
        && (nodes.getFirst() instanceof Level || nodes.getFirst() instanceof GridLine)) {
      open.show((Item) nodes.getFirst());
    } else if (nodes.size() == 1 && nodes.getFirst() instanceof LoadCase loadCase) {
      LoadCaseRunner.of(open).choose(loadCase);
    }
    open.reveal(nodes.stream().flatMap(node -> tree.objects(node).stream()).distinct().toList());
    choosing = false;
  }

  @NonNullByDefault({})
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return tree.roots().toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
      return tree.children(node).toArray();
    }

    @Override
    public Object getParent(Object node) {
      return tree.parent(node).isPresent() ? tree.parent(node).get() : null;
    }

    @Override
    public boolean hasChildren(Object node) {
      return !tree.children(node).isEmpty();
    }
  }
}
