/** Reads CEDXM, the exchange format of Japanese pre-cut CAD, as far as it is publicly known. */
@NonNullByDefault
package org.kigumi.cad.cedxm;

import org.eclipse.jdt.annotation.NonNullByDefault;
