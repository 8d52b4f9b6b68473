import type { Edit } from '../../shared/edit';
import { cleanTag, tidyTag, uniqueTags } from '../../shared/tags';
import type { SelectionSummary } from '../../shared/views';

/** The selection's tags as they will be once an edit of all of it has been made. */
export function tagsAfter(
  { tags, count }: Pick<SelectionSummary, 'tags' | 'count'>,
  { addTags = [], removeTags = [] }: Edit,
): SelectionSummary['tags'] {
  const byCleanForm = new Map(tags.map((each) => [cleanTag(each.tag), each]));
  for (const tag of removeTags) byCleanForm.delete(cleanTag(tag));
  for (const tag of uniqueTags(addTags.map(tidyTag)))
    byCleanForm.set(cleanTag(tag), { tag: byCleanForm.get(cleanTag(tag))?.tag ?? tag, count });
  return [...byCleanForm.values()];
}
