/** The specifications that ship with Kigumi. */
@NonNullByDefault
package org.kigumi.model.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
