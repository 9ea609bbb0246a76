package org.kigumi.model.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ProgramCheck;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.file.HouseFile;

/**
 * One house, read and written as Kigumi itself does. An item's fragment is its kind and id, which
 * outlast any reordering.
 */
@NonNullByDefault({})
final class HouseResource extends ResourceImpl {
  private static final Messages TEXT = Messages.of(HouseResource.class);

  HouseResource(URI uri) {
    super(uri);
  }

  /** A file that cannot be read whole gives no contents, since saving those would lose the rest. */
  @Override
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    ProblemCollector problems = new ProblemCollector();
    try {
      byte[] bytes = input.readNBytes(TextFile.LARGEST_MEGABYTES << 20);
      if (input.read() >= 0) {
        throw TEXT.refusal("large", TextFile.LARGEST_MEGABYTES);
      }
      House house = HouseFile.parse(TextFile.decode(bytes), problems);
      if (!problems.hasErrors()) {
        // A copy has no line numbers, which edits would make untrue.
        getContents().add(EcoreUtil.copy(house));
        return;
      }
    } catch (InputException refusal) {
      problems.errorAtLine(0, "", String.valueOf(refusal.getMessage()));
    }
    List<XMIException> faults =
        problems.list().stream()
            .map(
                problem ->
                    new XMIException(
                        problem.message(), String.valueOf(getURI()), problem.line(), 0))
            .toList();
    getErrors().addAll(faults);
    throw new Resource.IOWrappedException(faults.getFirst());
  }

  /** The text is made before the file is opened, so that a refusal leaves that as it was. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    text();
    super.save(options);
  }

  @Override
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getURIFragment(EObject object) {
    return object instanceof Item item && item.getId() != null
        ? fragmentOf(item)
        : super.getURIFragment(object);
  }

  @Override
  protected EObject getEObjectByID(String fragment) {
    return getContents().stream()
        .flatMap(root -> root.eContents().stream())
        .filter(
            object ->
                object instanceof Item item
                    && item.getId() != null
                    && fragmentOf(item).equals(fragment))
        .findFirst()
        .orElse(null);
  }

  private static String fragmentOf(Item item) {
    // EMF writes XMI in ASCII, and would garble any other letter of a reference.
    return ReferenceResolver.kindOf(item.eClass()).getName()
        + ":"
        + URLEncoder.encode(item.getId(), StandardCharsets.UTF_8);
  }

  private String text() throws IOException {
    if (getContents().size() != 1 || !(getContents().getFirst() instanceof House house)) {
      throw new IOException(TEXT.get("contents", String.valueOf(getURI())));
    }
    try {
      ProgramCheck.require(house);
    } catch (InputException refusal) {
      throw new IOException(refusal.getMessage(), refusal);
    }
    return HouseFile.print(house);
  }
}
