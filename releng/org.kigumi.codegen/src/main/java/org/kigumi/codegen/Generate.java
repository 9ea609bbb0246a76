package org.kigumi.codegen;

import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs EMF's generator without OSGi. Arguments: bundle folder, .genmodel path inside it, and for
 * the item providers their bundle folder.
 */
public final class Generate {
  /** Leaves out the plug-in class and its texts, which are our own. */
  private static final class ProvidersAlone extends GenModelGeneratorAdapterFactory {
    @Override
    public Adapter createGenModelAdapter() {
      return null;
    }
  }

  private Generate() {}

  public static void main(String[] args) {
    File bundle = new File(args[0]);
    register(bundle);
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI,
        args.length == 2 ? GenModelGeneratorAdapterFactory.DESCRIPTOR : ProvidersAlone::new);
    URI uri = URI.createPlatformResourceURI(bundle.getName() + "/" + args[1], true);
    var model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    model.reconcile(); // fills in GenClasses, so the .genmodel need only hold options
    model.setCanGenerate(true);
    check(model.diagnose());
    var generator = new Generator();
    generator.setInput(model);
    if (args.length == 2) {
      check(
          generator.generate(
              model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
      return;
    }

    register(new File(args[2]));
    var providers = model.getGenPackages().get(0);
    providers.getGenClasses().forEach(each -> each.setImage(false));
    check(
        generator.generate(
            providers, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void register(File bundle) {
    EcorePlugin.getPlatformResourceMap()
        .put(
            bundle.getName(),
            URI.createFileURI(bundle.toPath().toAbsolutePath().normalize() + "/"));
  }

  private static void check(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
