package org.kigumi.study.result;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What a search found. Every scale that it tried up to {@code standsUpTo} left the house standing.
 *
 * @param collapseScale the lowest that collapsed it; absent if none did, or a lower run failed
 * @param standsUpTo the rung below that, or the limit of the search; absent if none stood
 * @param failedScale present if the search ended at a run that failed
 * @param unbrokenFrom every rung from this up to {@code standsUpTo} was run
 */
public record Margin(
    @Nullable Double collapseScale,
    @Nullable Double standsUpTo,
    @Nullable Double failedScale,
    @Nullable Double unbrokenFrom) {}
