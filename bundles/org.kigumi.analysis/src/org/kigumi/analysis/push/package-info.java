/** Slow loading by jacks: the pushover of a house, and the cyclic test of one wall. */
@NonNullByDefault
package org.kigumi.analysis.push;

import org.eclipse.jdt.annotation.NonNullByDefault;
