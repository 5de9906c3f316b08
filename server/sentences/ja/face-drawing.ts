import type { SentenceCatalogue } from '../pattern.js';

export const faceDrawing: SentenceCatalogue = {
  'The drawing is over the limit of {#limit} MB.': '図面が上限の {limit} MB を超えています。',
  'Scale it down, or save it as JPEG or WebP.': '縮小するか、JPEG または WebP で保存してください。',
  'The drawing is a PDF, which cannot be shown here.': 'PDF の図面は表示できません。',
  'Export its page as PNG, JPEG or WebP, and upload that.':
    '該当ページを PNG、JPEG、WebP のいずれかで書き出して、アップロードしてください。',
  'The drawing is an SVG, which could carry a script.': 'SVG の図面はスクリプトを含む可能性があるため使えません。',
  'Export it as PNG, JPEG or WebP, and upload that.':
    'PNG、JPEG、WebP のいずれかで書き出して、アップロードしてください。',
  'The drawing is not a complete PNG, JPEG or WebP file.': '図面が完全な PNG、JPEG、WebP ファイルではありません。',
  'Save it as one of these.': 'いずれかの形式で保存してください。',
  'The drawing has {#width} × {#height} pixels, over the limit of {#limit} million.':
    '図面は {width} × {height} ピクセルで、上限の {limit} メガピクセルを超えています。',
  'Scale it down.': '縮小してください。',
  'Site "{=site}" has no drawing.': '現場「{site}」には図面がありません。',
  'Upload one on its slope face page.': 'のり面配置図のページでアップロードしてください。',
};
