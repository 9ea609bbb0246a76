/** EMF.Edit's item providers, which are generated, and the words and icons that they show. */
package org.kigumi.model.provider;
