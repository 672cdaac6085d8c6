/** Works out what a case's defaults and overriding rows mean for each stage. */
@NonNullByDefault
package org.forebay.model.resolve;

import org.eclipse.jdt.annotation.NonNullByDefault;
