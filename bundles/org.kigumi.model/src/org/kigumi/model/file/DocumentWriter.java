package org.kigumi.model.file;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.model.plugin.UnreadXml;

/** EMF's XML writer, made to name plug-ins and to give back what their stand-ins kept. */
@NonNullByDefault({})
final class DocumentWriter extends XMLSaveImpl {
  private final String pluginNames;

  DocumentWriter(XMLHelper helper, String pluginNames) {
    super(helper);
    this.pluginNames = pluginNames;
  }

  @Override
  protected void addNamespaceDeclarations() {
    super.addNamespaceDeclarations();
    if (!pluginNames.isEmpty()) {
      doc.addAttribute(PluginNames.ATTRIBUTE, escape.convert(pluginNames));
    }
  }

  @Override
  protected void processAttributeExtensions(EObject object) {
    if (object.eClass() instanceof StandIn standIn) {
      addAttributes(standIn.unread());
    }
  }

  @Override
  protected boolean processElementExtensions(EObject object) {
    List<UnreadXml> children =
        object.eClass() instanceof StandIn standIn ? standIn.unread().children() : List.of();
    children.forEach(this::add);
    return !children.isEmpty();
  }

  private void addAttributes(UnreadXml tag) {
    tag.attributes().forEach((name, value) -> doc.addAttribute(name, escape.convert(value)));
  }

  private void add(UnreadXml tag) {
    doc.startElement(tag.name());
    addAttributes(tag);
    tag.children().forEach(this::add);
    if (tag.text().isEmpty()) {
      doc.endElement();
    } else {
      doc.endContentElement(escape.convertText(tag.text()));
    }
  }
}
