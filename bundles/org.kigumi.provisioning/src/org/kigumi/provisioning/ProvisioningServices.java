package org.kigumi.provisioning;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** p2's services. They are started only when asked for, so that no other command waits for them. */
public final class ProvisioningServices {
  private static final List<String> SERVICES =
      List.of("org.apache.felix.scr", "org.eclipse.equinox.p2.core");
  private static final String DIRECTOR = "org.eclipse.equinox.p2.director";

  private ProvisioningServices() {}

  /** Runs p2's own director. Gives whether it succeeded. */
  @SuppressWarnings("unchecked") // Equinox has the arguments in a raw map
  public static boolean direct(IApplicationContext context, String... arguments) throws Exception {
    context.getArguments().put(IApplicationContext.APPLICATION_ARGS, arguments);
    agent();
    IConfigurationElement run =
        RegistryFactory.getRegistry()
            .getExtension("org.eclipse.core.runtime.applications", DIRECTOR)
            .getConfigurationElements()[0]
            .getChildren("run")[0];
    return IApplication.EXIT_OK.equals(
        ((IApplication) run.createExecutableExtension("class")).start(context));
  }

  static IProvisioningAgent agent() {
    try {
      Bundle own = FrameworkUtil.getBundle(ProvisioningServices.class);
      own.start(Bundle.START_TRANSIENT);
      BundleContext context = own.getBundleContext();
      for (String name : SERVICES) {
        for (Bundle bundle : context.getBundles()) {
          if (name.equals(bundle.getSymbolicName())) {
            bundle.start(Bundle.START_TRANSIENT);
          }
        }
      }
      return Objects.requireNonNull(
          context.getService(context.getServiceReference(IProvisioningAgent.class)));
    } catch (BundleException broken) {
      throw new IllegalStateException(broken);
    }
  }
}
