package org.kigumi.model.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Document;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.check.SourceLine;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.model.plugin.UnreadXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * EMF's XML handler, made to keep line numbers, explain its errors, and open nothing but the file
 * itself.
 */
@NonNullByDefault({})
final class DocumentHandler extends SAXXMLHandler {
  private static final Messages TEXT = Messages.of(DocumentHandler.class);

  /** EMF's own form, in which lists have the names of their features and references are paths. */
  private final boolean xmi;

  private final ReferenceResolver ids;
  private final ProblemCollector problems;

  /** The depth within an XML element that could not be read, whose content is passed over. */
  private int skipped;

  private Map<String, String> root = Map.of();

  /** While an item of a missing plug-in is being gathered. */
  private ForeignItem foreign;

  private int foreignLine;

  /** While the known part of that item is being read. */
  private StandIn standIn;

  DocumentHandler(
      XMLResource resource,
      XMLHelper helper,
      ProblemCollector problems,
      ReferenceResolver ids,
      boolean xmi) {
    super(resource, helper, Map.of(XMLResource.OPTION_EXTENDED_META_DATA, !xmi));
    this.xmi = xmi;
    notFeatures.addAll(xmi ? List.of("xmi:version") : List.of());
    this.ids = ids;
    this.problems = problems;
  }

  void resolveIds(@NonNull Document document) {
    ids.resolve(document);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (root.isEmpty()) {
      String format = attributes.getValue("format");
      checkRoot(name, xmi && format == null ? "1" : format);
      root = mapOf(attributes);
    }
    if (skipped > 0 || types.peek() == ERROR_TYPE) {
      skipped++;
    } else if (foreign != null || beginsForeign(name, attributes)) {
      foreign.start(name, mapOf(attributes));
    } else {
      super.startElement(uri, localName, name, attributes);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (skipped > 0) {
      skipped--;
    } else if (foreign != null) {
      foreign.end().ifPresent(this::readForeign);
    } else {
      super.endElement(uri, localName, name);
    }
  }

  @Override
  public void characters(char[] letters, int from, int length) {
    if (foreign == null) {
      super.characters(letters, from, length);
    } else {
      foreign.text(letters, from, length);
    }
  }

  @Override
  protected int getLineNumber() {
    return standIn == null ? super.getLineNumber() : foreignLine;
  }

  /** It only names plug-ins. */
  @Override
  protected void handleSchemaLocation() {}

  private boolean beginsForeign(String name, Attributes attributes) {
    String[] type = String.valueOf(attributes.getValue(ForeignItem.TYPE)).split(":");
    if (elements.size() != 1 || type.length != 2 || !name.matches("element|specification")) {
      return false;
    }
    Map<String, String> inScope = new HashMap<>(root);
    inScope.putAll(mapOf(attributes));
    String namespace = inScope.getOrDefault(ForeignItem.DECLARES + type[0], "");
    if (PluginMetamodels.find(namespace).isEmpty()) {
      StandIn.Source source =
          new StandIn.Source(
              PluginNames.find(root.getOrDefault(PluginNames.ATTRIBUTE, ""), namespace),
              namespace,
              type[0],
              type[1]);
      foreign = source.isWellFormed() ? new ForeignItem(source, inScope) : null;
      foreignLine = getLineNumber();
    }
    return foreign != null;
  }

  private void readForeign(ForeignItem.Parted item) {
    standIn = item.type();
    if (foreign.isMixed()) {
      problems.errorAtLine(foreignLine, "", TEXT.get("xml.feature", "#text"));
    }
    foreign = null;
    replay(item.known());
    standIn = null;
  }

  private void replay(UnreadXml tag) {
    AttributesImpl attributes = new AttributesImpl();
    tag.attributes()
        .forEach((name, value) -> attributes.addAttribute("", "", name, "CDATA", value));
    setAttributes(attributes);
    super.startElement("", "", tag.name());
    if (types.peek() != ERROR_TYPE) {
      tag.children().forEach(this::replay);
    }
    super.endElement("", "", tag.name());
  }

  @Override
  protected EObject createObjectFromTypeName(
      EObject owner, String type, EStructuralFeature feature) {
    if (standIn == null) {
      return super.createObjectFromTypeName(owner, type, feature);
    }
    EObject item = EcoreUtil.create(standIn);
    handleObjectAttribs(item);
    setFeatureValue(owner, feature, item);
    processObject(item);
    return item;
  }

  private static Map<String, String> mapOf(Attributes attributes) {
    Map<String, String> map = new LinkedHashMap<>();
    IntStream.range(0, attributes.getLength())
        .forEach(i -> map.put(attributes.getQName(i), attributes.getValue(i)));
    return map;
  }

  private static void checkRoot(String name, String format) throws SAXException {
    if (!name.matches("(.*:)?(House|Catalogue)")
        || format == null
        || !format.matches("[1-9]\\d{0,8}")) {
      throw new SAXException(TEXT.get("root.unknown"));
    }
    if (Integer.parseInt(format) > KigumiResource.FORMAT) {
      throw new SAXException(TEXT.get("format.newer", format, KigumiResource.FORMAT));
    }
  }

  @Override
  protected void handleObjectAttribs(EObject object) {
    if (object != null) {
      SourceLine.mark(object, getLineNumber());
    }
    super.handleObjectAttribs(object);
  }

  @Override
  protected void setValueFromId(EObject object, EReference reference, String id) {
    if (reference.isContainment()
        || reference.isMany()
        || !KigumiPackage.Literals.ITEM.isSuperTypeOf(reference.getEReferenceType())) {
      report(TEXT.get("xml.feature", reference.getName()));
    } else {
      ids.refer(object, reference, id);
    }
  }

  @Override
  protected void createObject(EObject owner, EStructuralFeature feature) {
    if (feature instanceof EReference reference
        && reference.isContainment()
        && (feature.isMany() || !owner.eIsSet(feature))) {
      super.createObject(owner, feature);
    } else {
      report(TEXT.get("xml.feature", feature.getName()));
      types.push(ERROR_TYPE);
    }
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String uri) {
    report(TEXT.get("xml.feature", "href"));
  }

  /** EMF would otherwise try an unknown namespace as an address or a class name. */
  @Override
  protected EPackage getPackageForURI(String uri) {
    Optional<EPackage> known = Optional.ofNullable(uri).flatMap(PluginMetamodels::find);
    EPackage found = known.isPresent() ? known.get() : null;
    if (uri != null && found == null) {
      error(new PackageNotFoundException(uri, "", getLineNumber(), getColumnNumber()));
    }
    return found;
  }

  @Override
  public void error(XMIException error) {
    if (error instanceof IllegalValueException illegal
        && illegal.getObject() instanceof Item item) {
      problems.markUnread(item);
    }
    report(
        switch (error) {
          case FeatureNotFoundException unknown
              when unknown.getObject() != null
                  && !PluginMetamodels.pluginOf(unknown.getObject().eClass()).isEmpty() ->
              TEXT.get(
                  "xml.later",
                  unknown.getName(),
                  PluginMetamodels.pluginOf(unknown.getObject().eClass()));
          case FeatureNotFoundException unknown -> TEXT.get("xml.feature", unknown.getName());
          case ClassNotFoundException unknown -> TEXT.get("xml.type", unknown.getName());
          case PackageNotFoundException unknown ->
              TEXT.get("xml.plugin", String.valueOf(unknown.uri()));
          case IllegalValueException illegal when illegal.getValue() instanceof EObject object ->
              TEXT.get("xml.type", object.eClass().getName());
          case IllegalValueException illegal ->
              TEXT.get(
                  "xml.value",
                  TextFile.excerpt(String.valueOf(illegal.getValue())),
                  illegal.getFeature().getName());
          default -> TEXT.get("xml.other", String.valueOf(error.getMessage()));
        });
  }

  /** EMF reads any word but "true" as false. */
  @Override
  protected void setFeatureValue(
      EObject object, EStructuralFeature feature, Object value, int position) {
    if (feature.getEType().getInstanceClass() == boolean.class
        && !String.valueOf(value).matches("(?i)true|false")) {
      report(TEXT.get("xml.value", TextFile.excerpt(String.valueOf(value)), feature.getName()));
    } else {
      super.setFeatureValue(object, feature, value, position);
    }
  }

  private void report(String message) {
    String id = attribs == null ? null : attribs.getValue("id");
    problems.errorAtLine(getLineNumber(), id == null ? "" : id, message);
  }
}
