/** The pages that show single elements: the results explorer and the diagram. */
@NonNullByDefault
package org.forebay.ui.explore;

import org.eclipse.jdt.annotation.NonNullByDefault;
