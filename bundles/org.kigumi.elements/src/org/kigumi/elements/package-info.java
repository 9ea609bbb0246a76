/** The built-in element types, contributed as any plug-in's would be. */
@NonNullByDefault
package org.kigumi.elements;

import org.eclipse.jdt.annotation.NonNullByDefault;
