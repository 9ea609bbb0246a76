/** Carries out studies: sweeps, searches for the collapse margin, and fragility. */
@NonNullByDefault
package org.kigumi.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
