/** Opens CAD files, and tells what became of them. */
@NonNullByDefault
package org.kigumi.cad;

import org.eclipse.jdt.annotation.NonNullByDefault;
