package org.kigumi.provisioning;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.PhaseSetFactory;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.registry.PluginRegistry;

/**
 * Changes the running product. A change counts from its next start, and one that fails leaves it as
 * it was.
 */
public final class PluginInstaller {
  private static final Messages TEXT = Messages.of(PluginInstaller.class);
  private static final String GROUP = ".feature.group";

  /** These come with the product, though a plug-in's repository may hold them too. */
  private static final Pattern SHIPPED = Pattern.compile("kigumi|org\\.(kigumi|eclipse)\\..*");

  /**
   * What is installed or removed as one: a feature, or a plug-in that came with none.
   *
   * @param plugins those within it that are adding something to Kigumi now
   */
  public record Feature(String id, String version, List<String> plugins) {}

  private final IProvisioningAgent agent = ProvisioningServices.agent();
  private final IPlanner planner = agent.getService(IPlanner.class);

  /** The plug-ins that are running, and then the features that have none that is. */
  public List<PluginInventory> inventory() {
    return Stream.concat(
            PluginInventory.ofRunning().stream(),
            roots().stream()
                .map(PluginInstaller::featureOf)
                .filter(feature -> feature.plugins().isEmpty())
                .map(
                    feature ->
                        new PluginInventory(
                            feature.id(),
                            feature.version(),
                            List.of(),
                            List.of(TEXT.get("idle", feature.id())))))
        .toList();
  }

  /**
   * Installs the newest of each feature in a p2 repository, in place of any other version.
   *
   * @param repository a folder or a zip file
   */
  public List<Feature> install(Path repository) throws InputException {
    if (!Files.exists(repository)) {
      throw TEXT.refusal("repository.missing").in(repository);
    }
    URI file = repository.toAbsolutePath().normalize().toFile().toURI();
    URI place = Files.isDirectory(repository) ? file : URIUtil.toJarURI(file, null);
    IMetadataRepositoryManager metadata = agent.getService(IMetadataRepositoryManager.class);
    try {
      List<IInstallableUnit> features =
          added(
              metadata
                  .loadRepository(place, null)
                  .query(QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery()), null)
                  .toUnmodifiableSet());
      if (features.isEmpty()) {
        throw TEXT.refusal("repository.empty").in(repository);
      }
      IProfileChangeRequest request = planner.createChangeRequest(profile());
      for (IInstallableUnit feature : features) {
        roots().stream()
            .filter(old -> old.getId().equals(feature.getId()) && !old.equals(feature))
            .forEach(request::remove);
        request.add(feature);
        request.setInstallableUnitProfileProperty(feature, IProfile.PROP_PROFILE_ROOT_IU, "true");
      }
      apply(request, place);
      return features.stream().map(PluginInstaller::featureOf).toList();
    } catch (ProvisionException unreadable) {
      throw TEXT.refusal("repository.unreadable").in(repository);
    } finally {
      // p2 would remember the place, and what it held.
      metadata.removeRepository(place);
      agent.getService(IArtifactRepositoryManager.class).removeRepository(place);
    }
  }

  /**
   * @param id of a feature, or of a plug-in within one
   */
  public List<Feature> remove(String id) throws InputException {
    List<IInstallableUnit> named =
        roots().stream()
            .filter(root -> root.getId().equals(id) || featureOf(root).id().equals(id))
            .toList();
    List<IInstallableUnit> doomed =
        named.isEmpty()
            ? roots().stream().filter(root -> featureOf(root).plugins().contains(id)).toList()
            : named;
    if (doomed.isEmpty()) {
      throw TEXT.refusal("remove.unknown", TextFile.excerpt(id));
    }
    IProfileChangeRequest request = planner.createChangeRequest(profile());
    request.removeAll(doomed);
    apply(request);
    return doomed.stream().map(PluginInstaller::featureOf).toList();
  }

  /** Only the given repositories are read, and none that they refer to. */
  private void apply(IProfileChangeRequest request, URI... repositories) throws InputException {
    Path home = Path.of(profile().getProperty(IProfile.PROP_INSTALL_FOLDER));
    if (!Stream.of("plugins", "configuration", "p2")
        .map(home::resolve)
        .allMatch(Files::isWritable)) {
      throw TEXT.refusal("home.readOnly").in(home);
    }
    ProvisioningContext context = new ProvisioningContext(agent);
    context.setMetadataRepositories(repositories);
    context.setArtifactRepositories(repositories);
    IProvisioningPlan plan = planner.getProvisioningPlan(request, context, null);
    require(plan.getStatus(), "plan.failed");
    require(
        agent
            .getService(IEngine.class)
            .perform(plan, PhaseSetFactory.createDefaultPhaseSet(), null),
        "change.failed");
  }

  private IProfile profile() {
    return agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
  }

  private List<IInstallableUnit> roots() {
    return added(profile().query(new UserVisibleRootQuery(), null).toUnmodifiableSet());
  }

  private static List<IInstallableUnit> added(Set<IInstallableUnit> units) {
    return units.stream()
        .filter(unit -> !SHIPPED.matcher(unit.getId()).matches())
        .sorted()
        .toList();
  }

  private static Feature featureOf(IInstallableUnit unit) {
    String id = unit.getId();
    return new Feature(
        id.endsWith(GROUP) ? id.substring(0, id.length() - GROUP.length()) : id,
        unit.getVersion().toString(),
        PluginRegistry.foreign().stream()
            .map(each -> each.plugin().name())
            .distinct()
            .filter(
                plugin ->
                    plugin.equals(id)
                        || unit.getRequirements().stream()
                            .anyMatch(
                                needed ->
                                    Arrays.asList(needed.getMatches().getParameters())
                                        .contains(plugin)))
            .toList());
  }

  private static void require(IStatus status, String key) throws InputException {
    if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
      throw TEXT.refusal(key, reasons(status).distinct().collect(Collectors.joining("\n")));
    }
  }

  private static Stream<String> reasons(IStatus status) {
    return status.getChildren().length == 0
        ? Stream.of("  " + status.getMessage())
        : Stream.of(status.getChildren())
            .filter(child -> !child.isOK())
            .flatMap(PluginInstaller::reasons);
  }
}
