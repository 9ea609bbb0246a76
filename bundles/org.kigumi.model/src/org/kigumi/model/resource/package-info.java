/** Houses and catalogues in any EMF resource set. */
@NonNullByDefault
package org.kigumi.model.resource;

import org.eclipse.jdt.annotation.NonNullByDefault;
