import type { SentenceCatalogue } from '../pattern.js';

export const faceDrawing: SentenceCatalogue = {
  'The drawing is over the limit of {#limit} MB. Scale it down, or save it as JPEG or WebP.':
    '図面が上限の {limit} MB を超えています。縮小するか、JPEG または WebP で保存してください。',
  'The drawing is a PDF, which cannot be shown here. Export its page as PNG, JPEG or WebP, and upload that.':
    'PDF の図面は表示できません。該当ページを PNG、JPEG、WebP のいずれかで書き出して、アップロードしてください。',
  'The drawing is an SVG, which could carry a script. Export it as PNG, JPEG or WebP, and upload that.':
    'SVG の図面はスクリプトを含む可能性があるため使えません。PNG、JPEG、WebP のいずれかで書き出して、アップロードしてください。',
  'The drawing is not a complete PNG, JPEG or WebP file. Save it as one of these.':
    '図面が完全な PNG、JPEG、WebP ファイルではありません。いずれかの形式で保存してください。',
  'The drawing has {#width} × {#height} pixels, over the limit of {#limit} million. Scale it down.':
    '図面は {width} × {height} ピクセルで、上限の {limit} メガピクセルを超えています。縮小してください。',
  'Site "{=site}" has no drawing. Upload one on its slope face page.':
    '現場「{site}」には図面がありません。のり面配置図のページでアップロードしてください。',
  'The marks': 'アンカーの配置',
};
