<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
 <context>
  <name>Pulkovo</name>
  <message>
   <location filename="../core/accuracy.py" />
   <source>{what}: too few points to know. They suggest {rms} m RMS, but new points may be in error by up to {limit} m. Add more points.</source>
   <translation>{what}: пунктів замало для оцінки. За ними СКП близько {rms} м, але похибка нових точок може сягати {limit} м. Додайте пункти.</translation>
  </message>
  <message>
   <location filename="../core/accuracy.py" />
   <source>{what}: {rms} m RMS, found by leaving out each point in turn. Between the common points, 95% of errors should be under {limit} m.</source>
   <translation>{what}: СКП {rms} м за результатами почергового виключення кожного пункту. Між спільними пунктами 95% похибок не мають перевищувати {limit} м.</translation>
  </message>
  <message>
   <location filename="../core/accuracy.py" />
   <source>Accuracy in plan</source>
   <translation>Точність у плані</translation>
  </message>
  <message>
   <location filename="../core/accuracy.py" />
   <source>Accuracy in height</source>
   <translation>Точність за висотою</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>Decimal degrees</source>
   <translation>Десяткові градуси</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>DD.MMSS: 55.451250 is 55°45′12.50″</source>
   <translation>ГГ.ММСС: 55.451250 — це 55°45′12.50″</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>DDMM.MM, as in NMEA: 5545.21 is 55°45.21′</source>
   <translation>ГГММ.ММ, як у NMEA: 5545.21 — це 55°45.21′</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>DDMMSS.SS: 554512.5 is 55°45′12.5″</source>
   <translation>ГГММСС.СС: 554512.5 — це 55°45′12.5″</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>“{text}” is not an angle. Write it as 55.7535, 55 45 12.5 or 55°45′12.5″.</source>
   <translation>«{text}» — не кут. Запишіть його як 55.7535, 55 45 12.5 або 55°45′12.5″.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>“{text}” has both a minus sign and a hemisphere. Keep one.</source>
   <translation>У «{text}» вказано і мінус, і півкулю. Залиште щось одне.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>“{text}” names the wrong hemisphere: are latitude and longitude swapped?</source>
   <translation>У «{text}» вказано не ту півкулю: чи не переплутано широту й довготу?</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>The latitude “{text}” is beyond 90°: are latitude and longitude swapped?</source>
   <translation>Широта «{text}» перевищує 90°: чи не переплутано широту й довготу?</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>The longitude “{text}” is beyond 360°.</source>
   <translation>Довгота «{text}» перевищує 360°.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>An angle must be a finite number.</source>
   <translation>Кут має бути скінченним числом.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>In “{text}” only the last part may have decimals.</source>
   <translation>У «{text}» дробовою може бути лише остання частина.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>In “{text}” minutes and seconds must be under 60.</source>
   <translation>У «{text}» мінути й секунди мають бути менші за 60.</translation>
  </message>
  <message>
   <location filename="../core/box.py" />
   <source>Give an extent.</source>
   <translation>Задайте охоплення.</translation>
  </message>
  <message>
   <location filename="../core/box.py" />
   <source>The extent does not fit the CRS “{name}”. {reason}</source>
   <translation>Охоплення не підходить для СК «{name}». {reason}</translation>
  </message>
  <message>
   <location filename="../core/datums/alternatives.py" />
   <source>“{text}” is not a transformation between “{source}” and “{target}”. Choose one of these: {codes}.</source>
   <translation>«{text}» не є переходом між «{source}» і «{target}». Є такі переходи: {codes}.</translation>
  </message>
  <message>
   <location filename="../core/datums/baselines.py" />
   <source>The step “{step}” depends on where a vector lies. Baselines need a transformation by three or seven parameters.</source>
   <translation>Крок «{step}» залежить від розташування вектора. Для базових ліній потрібне перетворення за трьома або сімома параметрами.</translation>
  </message>
  <message>
   <location filename="../core/datums/celestial.py" />
   <source>The pole's xp and yp must be within 1″, and UT1 − UTC within 1 s.</source>
   <translation>Координати полюса xp і yp мають бути в межах 1″, а UT1 − UTC — у межах 1 с.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>Between “{datum}” and other datums, the transformation {link} is used.</source>
   <translation>Там, де датум «{datum}» треба пов’язати з іншим датумом, застосовується перехід {link}.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>The transformation between “{source}” and “{target}” shifts latitudes and longitudes, so it cannot be used where seven parameters are needed.</source>
   <translation>Перехід між «{source}» і «{target}» задано поправками до широт і довгот, тому він не придатний там, де потрібні сім параметрів.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>The ITRF links are taken at epoch {epoch}.</source>
   <translation>Зв’язки з ITRF узято на епоху {epoch}.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>Plate motion, about 2.5 cm a year, is not applied and not in the stated accuracy.</source>
   <translation>Рух плит, близько 2,5 см на рік, не враховано ні в обчисленнях, ні в зазначеній точності.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>No change of datum</source>
   <translation>Датум не змінюється</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>A more accurate transformation exists.</source>
   <translation>Існує точніший перехід.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>State parameters</source>
   <translation>Державні параметри</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>No transformation is known between the datums “{source}” and “{target}”. If “{unknown}” is really one of the known datums, such as SK-42, choose a CRS that names it. Otherwise give seven parameters or a transformation file.</source>
   <translation>Зв’язок між датумами «{source}» і «{target}» невідомий. Якщо «{unknown}» насправді є одним із відомих датумів, наприклад СК-42, виберіть СК, у якій його вказано. Інакше задайте сім параметрів або файл перетворення.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>The registry has transformations for other places only, such as {link}.</source>
   <translation>У реєстрі є переходи лише для інших територій, наприклад {link}.</translation>
  </message>
  <message>
   <location filename="../core/datums/epochs.py" />
   <source>The velocity is over {limit} m a year. Is it in millimetres?</source>
   <translation>Швидкість перевищує {limit} м/рік. Можливо, вона в міліметрах?</translation>
  </message>
  <message>
   <location filename="../core/datums/epochs.py" />
   <source>The errors of the velocities are not in the stated accuracy.</source>
   <translation>Похибки швидкостей у зазначеній точності не враховано.</translation>
  </message>
  <message>
   <location filename="../core/datums/links.py" />
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <location filename="../core/datums/links.py" />
   <source>The transformation {link} needs a grid that is not installed: {files}. Download it into the folder “proj” of your QGIS profile, and restart QGIS.</source>
   <translation>Для переходу {link} потрібна сітка, яку не встановлено: {files}. Завантажте її до теки «proj» вашого профілю QGIS і перезапустіть QGIS.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The CRS's own towgs84</source>
   <translation>towgs84 з визначення СК</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The CRS has a TOWGS84 of zeros, which programs write when they know no shift. It is ignored, and the state parameters are used.</source>
   <translation>У системі координат записано нульовий TOWGS84: так роблять програми, що не знають параметрів переходу. Його не враховано, застосовано державні параметри.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The CRS's own towgs84 is the set of GOST R 51794-2001, which has been superseded. It is used as given. Today's state parameters give results that differ by up to a metre.</source>
   <translation>Власний towgs84 системи координат — це параметри скасованого ГОСТ Р 51794-2001. Їх застосовано як задано. Чинні державні параметри дають результат, що відрізняється на величину до метра.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>Its towgs84 is the {datum} set in the coordinate-frame convention, but towgs84 takes position-vector rotations. It is used as given, which is about {metres} m off. Reverse the signs of the three rotations to mend it.</source>
   <translation>У towgs84 цієї СК записано набір {datum} зі знаками повороту осей (coordinate frame), а towgs84 потребує знаків повороту вектора (position vector). Набір застосовано без змін, з похибкою близько {metres} м. Щоб усунути її, змініть знаки трьох кутів повороту.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The parameters are the {datum} set with the signs of its rotations reversed. They are used as given, which is about {metres} m off. Choose the other convention of the rotations to mend it.</source>
   <translation>Це параметри {datum} зі зворотними знаками кутів повороту. Їх застосовано як задано, що дає похибку близько {metres} м. Щоб виправити це, виберіть інше правило знаків поворотів.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>PZ-90.11</source>
   <translation>ПЗ-90.11</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>Parameters of the Earth 1990 (PZ-90.11), reference document</source>
   <translation>«Параметри Землі 1990 року» (ПЗ-90.11), довідковий документ</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>IERS transformation parameters and rates</source>
   <translation>Параметри перетворення IERS і швидкості їх зміни</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-42</source>
   <translation>СК-42</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-42 is deformed: one set of parameters leaves 3.5–4 m RMS, and over 10 m in places. For better, fit a transformation to common points.</source>
   <translation>СК-42 деформована: єдиний набір параметрів дає СКП 3,5–4 м, а подекуди похибка перевищує 10 м. Для вищої точності підберіть перетворення за спільними пунктами.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-95</source>
   <translation>СК-95</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>The SK-95 link is good to 0.2–0.3 m RMS inside the state network; EPSG states 1 m.</source>
   <translation>СКП зв’язку із СК-95 у межах державної мережі — 0,2–0,3 м; EPSG зазначає 1 м.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>PZ-90</source>
   <translation>ПЗ-90</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>PZ-90.02</source>
   <translation>ПЗ-90.02</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>WGS 84 is taken as its realisation G1150.</source>
   <translation>WGS 84 прийнято в реалізації G1150.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>GSK-2011</source>
   <translation>ГСК-2011</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>UCS-2000</source>
   <translation>УСК-2000</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>UCS-2000 is defined by this shift from ITRF2000 at epoch 2005.0.</source>
   <translation>УСК-2000 задано цим зсувом відносно ITRF2000 на епоху 2005.0.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-95 user guide GKINP (GNTA)-06-278-04, the set fitted to GNSS</source>
   <translation>Посібник користувача СК-95 ГКИНП (ГНТА)-06-278-04, набір за даними ГНСС</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>The SK-95 set fitted to GNSS leaves 0.27 m north and 0.20 m east.</source>
   <translation>Набір СК-95 за даними ГНСС залишає нев’язки 0,27 м на північ і 0,20 м на схід.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>UCS-2000 was defined to stay close to SK-42, so coordinates do not change.</source>
   <translation>УСК-2000 визначено так, щоб вона залишалася близькою до СК-42, тому координати не змінюються.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>GOST R 51794-2001</source>
   <translation>ГОСТ Р 51794-2001</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>GOST R 51794-2008</source>
   <translation>ГОСТ Р 51794-2008</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-95 set fitted to GNSS</source>
   <translation>Набір СК-95 за даними ГНСС</translation>
  </message>
  <message>
   <location filename="../core/datums/time_scales.py" />
   <source>“{text}” is not a date and time. Write it as 2024-03-20 12:30:00.5, in UTC.</source>
   <translation>«{text}» — не дата й час. Запишіть їх як 2024-03-20 12:30:00.5, в UTC.</translation>
  </message>
  <message>
   <location filename="../core/datums/time_scales.py" />
   <source>The year must be from {first} to {last}.</source>
   <translation>Рік має бути від {first} до {last}.</translation>
  </message>
  <message>
   <location filename="../core/ellipsoid.py" />
   <source>An ellipsoid with a = {axis} m and 1/f = {flattening} is not one of the Earth. Check the definition of the coordinate system.</source>
   <translation>Еліпсоїд з a = {axis} м і 1/f = {flattening} не є земним. Перевірте визначення системи координат.</translation>
  </message>
  <message>
   <location filename="../core/ellipsoid.py" />
   <source>Krasovsky</source>
   <translation>Красовського</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>Too few common points: {count}, and at least {least} are needed. Check points and excluded points do not count.</source>
   <translation>Замало спільних пунктів: {count}, а потрібно щонайменше {least}. Контрольні та виключені пункти не враховуються.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The common points are collinear: they lie on one line. Add a point off that line.</source>
   <translation>Спільні пункти лежать на одній прямій. Додайте пункт осторонь від неї.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The common points lie on one line, so swapped X and Y would go unnoticed.</source>
   <translation>Спільні пункти лежать на одній прямій, тому перестановка X і Y залишилася б непоміченою.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The points {first} and {second} are coincident: they have the same position. Correct or exclude one of them.</source>
   <translation>Положення пунктів {first} і {second} збігаються. Виправте або виключіть один із них.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>A coordinate is not a finite number.</source>
   <translation>Координата не є скінченним числом.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>Point {name}: {reason}</source>
   <translation>Пункт {name}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>A weight must be a positive number. Correct or exclude: {names}.</source>
   <translation>Вага має бути додатним числом. Виправте або виключіть: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>One set of points is a mirror image of the other: X and Y are swapped in one layer. Surveyors' X is the northing, but a geometry holds the easting first. Swap X and Y there, or check that no two names are exchanged.</source>
   <translation>Один набір пунктів є дзеркальним відображенням іншого: в одному з шарів переплутано X і Y. У геодезії X спрямовано на північ, а в геометрії першою йде східна координата. Поміняйте там X і Y місцями або перевірте, чи не переплутано назви двох пунктів.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The points are mismatched: those of the same names do not form the same figure, and differ by {metres:.0f} m RMS. Check the name fields and the CRSs, then correct or exclude the worst: {names}.</source>
   <translation>Пункти зіставлено неправильно: однойменні пункти утворюють різні фігури й розходяться на {metres:.0f} м (СКП). Перевірте поля назв і системи координат, потім виправте або виключіть найгірші пункти: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/common_points.py" />
   <source>Geocentric coordinates need a Z, and the layer has none.</source>
   <translation>Для геоцентричних координат потрібна Z, а в шарі її немає.</translation>
  </message>
  <message>
   <location filename="../core/fitting/coverage.py" />
   <source>The extent reaches outside the area of the transformation.</source>
   <translation>Охоплення виходить за область дії перетворення.</translation>
  </message>
  <message>
   <location filename="../core/fitting/coverage.py" />
   <source>The transformation has no area of its own. Give an extent.</source>
   <translation>Перетворення не має власної області дії. Задайте охоплення.</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>The common points cannot be triangulated. Check their coordinates.</source>
   <translation>Не вдається побудувати тріангуляцію за спільними пунктами. Перевірте їхні координати.</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>Trend. {title}</source>
   <translation>Тренд. {title}</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>Fewer than two rows of common points lie beyond the working boundary near these outermost points: {names}. The model is unchecked or missing there. Add points further out, or make the boundary smaller.</source>
   <translation>За робочою межею лежить менше двох рядів спільних пунктів біля цих крайніх пунктів: {names}. Там модель не перевірена або відсутня. Додайте пункти далі від межі або звузьте її.</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>The model folds over between the points {names}, so it cannot be undone there. Exclude the wrong one.</source>
   <translation>Між пунктами {names} модель утворює складку, тож обернене перетворення там неможливе. Виключіть помилковий пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>The heights are not all ellipsoidal: the source is taken to have “{source}”, and the target “{target}”. They are fitted as they are, so the parameters absorb the quasigeoid and hold only for such heights. For GNSS points and levelled heights, “Calibrate a site” is more accurate.</source>
   <translation>Не всі висоти геодезичні: для вихідних точок прийнято «{source}», для цільових — «{target}». Їх використано як є, тому параметри вбирають у себе квазігеоїд і правильні лише для таких висот. Для точок ГНСС і нівелірних висот точніший інструмент «Калібрувати ділянку».</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Nothing checks this solution: add more common points.</source>
   <translation>Цей розв’язок не має контролю: додайте спільні пункти.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>With fewer than five common points, a blunder can go unnoticed.</source>
   <translation>Якщо спільних пунктів менше ніж п’ять, груба помилка може залишитися непоміченою.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Flagged points: {count}, the worst first: {names}. They stay in the fit: exclude a blunder, but keep real deformation.</source>
   <translation>Позначено пунктів: {count}, починаючи з найгіршого: {names}. Вони беруть участь у підборі: грубі помилки виключіть, а пункти зі справжньою деформацією залиште.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Check points outside the model: {count} ({names}).</source>
   <translation>Контрольних пунктів поза моделлю: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>σ₀, m</source>
   <translation>σ₀, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>RMS in plan, m</source>
   <translation>СКП у плані, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Leave-one-out RMS in plan, m</source>
   <translation>СКП ковзного контролю в плані, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Leave-one-out RMS in height, m</source>
   <translation>СКП ковзного контролю за висотою, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>RMS of the check points in plan, m</source>
   <translation>СКП контрольних пунктів у плані, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Model</source>
   <translation>Модель</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Common points</source>
   <translation>Спільні пункти</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Excluded points</source>
   <translation>Виключені пункти</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Their extent in the source</source>
   <translation>Їхнє охоплення у вихідній системі</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>The accuracy holds only near the common points, which lie from {south} to {north} north and from {west} to {east} east.</source>
   <translation>Точність зберігається лише поблизу спільних пунктів, які лежать від {south} до {north} у напрямку на північ і від {west} до {east} — на схід.</translation>
  </message>
  <message>
   <location filename="../core/fitting/gridding.py" />
   <source>The grid would have {count} nodes; the limit is {limit}. Choose a larger step or a smaller extent.</source>
   <translation>Кількість вузлів сітки становила б {count}; обмеження — {limit}. Збільште крок або зменште охоплення.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>There are too few common points.</source>
   <translation>Замало спільних пунктів.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>X and Y look swapped in the local points: a geometry holds the easting first.</source>
   <translation>Схоже, у місцевих координатах переплутано X і Y: у геометрії першою йде східна координата.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>Most points fit, so look for the fault in the others: {names}.</source>
   <translation>Більшість пунктів узгоджується, тож шукайте помилку в решті: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>All points have the same residual, {north:.3f} m north and {east:.3f} m east. A few metres suggest an error in the datum's parameters. More suggests a wrong false origin or another zone.</source>
   <translation>У всіх пунктів однакова розбіжність: {north:.3f} м на північ і {east:.3f} м на схід. Кілька метрів вказують на похибку параметрів датума, більша величина — на хибний умовний початок або іншу зону.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>The residuals vary from point to point, so the meridian, the rotation or the scale may be wrong. Try “Recover a key”.</source>
   <translation>Залишкові розбіжності змінюються від пункту до пункту, тому неправильними можуть бути осьовий меридіан, поворот або масштаб. Спробуйте «Відновити ключ».</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_correction.py" />
   <source>Modernised local system</source>
   <translation>Модернізована місцева система</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_correction.py" />
   <source>The old coordinates are on “{given}”, but the key is on “{datum}”.</source>
   <translation>Старі координати задано на датумі «{given}», а ключ — на «{datum}».</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>Central meridian, °</source>
   <translation>Осьовий меридіан, °</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>Scale, ppm</source>
   <translation>Масштаб, ppm</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>Rotation of the axes, ″</source>
   <translation>Поворот осей, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>The local coordinates have a scale of {scale:.4g}: are they metres?</source>
   <translation>Масштаб місцевих координат дорівнює {scale:.4g}: чи вони в метрах?</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>On a site this small the central meridian and a rotation cannot be told apart. The key fits the site, but it may not be the original one, and may fail beyond the points. Give the meridian if you know it.</source>
   <translation>На такій малій ділянці вплив осьового меридіана не відрізнити від повороту. Ключ придатний для ділянки, але може відрізнятися від справжнього й давати похибки за межами пунктів. Задайте меридіан, якщо він відомий.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>Within its error the central meridian is {meridian}. Give that value to get the false origin that belongs to it.</source>
   <translation>У межах похибки осьовий меридіан дорівнює {meridian}. Задайте це значення, щоб отримати відповідний умовний початок.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The other layer has no point of this name.</source>
   <translation>В іншому шарі немає пункту з такою назвою.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>Several points of one layer have this name, so none can be matched.</source>
   <translation>Цю назву мають кілька пунктів одного шару, тому зіставити їх неможливо.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The point is listed again with the same coordinates, and is used once.</source>
   <translation>Пункт повторюється з тими самими координатами й використовується один раз.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The point has no name.</source>
   <translation>Пункт не має назви.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The feature has no geometry, or is not a single point.</source>
   <translation>Об’єкт не має геометрії або не є окремою точкою.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The point is excluded.</source>
   <translation>Пункт виключено.</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>A fit in space needs a CRS on both layers, or geocentric X, Y and Z. Set the layer's CRS, or fit in the plane.</source>
   <translation>Для підбору в просторі потрібні СК в обох шарів або геоцентричні X, Y і Z. Задайте СК шару або виконайте підбір на площині.</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>Topocentric form about latitude {latitude:.6f}°, longitude {longitude:.6f}°</source>
   <translation>Топоцентрична форма з початком на широті {latitude:.6f}°, довготі {longitude:.6f}°</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>Geocentric parameters (coordinate frame)</source>
   <translation>Геоцентричні параметри (поворот осей)</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>Parameters about the centroid</source>
   <translation>Параметри відносно центра ваги</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Fitted to common points</source>
   <translation>Підібрано за спільними пунктами</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Shift north, m</source>
   <translation>Зсув на північ, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Shift east, m</source>
   <translation>Зсув на схід, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Turn of the north axis, ″</source>
   <translation>Поворот північної осі, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Scale north, ppm</source>
   <translation>Масштаб уздовж північної осі, ppm</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Turn of the east axis, ″</source>
   <translation>Поворот східної осі, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Scale east, ppm</source>
   <translation>Масштаб уздовж східної осі, ppm</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Turn of bearings, ″</source>
   <translation>Поворот напрямків, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>7 parameters: shift, rotation and scale</source>
   <translation>7 параметрів: зсув, поворот і масштаб</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>6 parameters: shift and rotation</source>
   <translation>6 параметрів: зсув і поворот</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>3 parameters: shift</source>
   <translation>3 параметри: зсув</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Plane similarity: shift, rotation and scale</source>
   <translation>Подібність на площині: зсув, поворот і масштаб</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Plane rigid motion: shift and rotation</source>
   <translation>На площині без масштабу: зсув і поворот</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Plane affine transformation</source>
   <translation>Афінне перетворення на площині</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Digital model</source>
   <translation>Цифрова модель</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Site calibration: plan and height</source>
   <translation>Калібрування ділянки: план і висота</translation>
  </message>
  <message>
   <location filename="../core/fitting/seven_parameters.py" />
   <source>MapInfo ties every datum to WGS 84, and no transformation to WGS 84 is known for the source or the target system. Choose another format.</source>
   <translation>MapInfo пов’язує кожен датум із WGS 84, а ні для вихідної, ні для цільової системи перехід до WGS 84 не відомий. Виберіть інший формат.</translation>
  </message>
  <message>
   <location filename="../core/fitting/seven_parameters.py" />
   <source>“{datum}” is taken as WGS 84.</source>
   <translation>Датум «{datum}» прийнято за WGS 84.</translation>
  </message>
  <message>
   <location filename="../core/fitting/seven_parameters.py" />
   <source>A MapInfo line holds only seven parameters, or a plane transformation of a known system. Export this one as NTv2, which MapInfo reads too.</source>
   <translation>Рядок MapInfo вміщує лише сім параметрів або перетворення відомої системи на площині. Експортуйте це перетворення в NTv2: MapInfo читає і його.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The site's points are in degrees, and the GNSS points are not. Check that the layers are not swapped.</source>
   <translation>Пункти ділянки задано в градусах, а точки ГНСС — ні. Перевірте, чи не переплутано шари.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The GNSS points have no heights, so only positions are fitted, and Z is kept.</source>
   <translation>Пункти ГНСС не мають висот, тому підібрано лише планове положення, а Z зберігається.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The GNSS points need a CRS, such as WGS 84. Check that the layers are not swapped.</source>
   <translation>Пунктам ГНСС потрібна СК, наприклад WGS 84. Перевірте, чи не переплутано шари.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>A site's coordinates cannot be geocentric. Fit seven parameters.</source>
   <translation>Координати ділянки не можуть бути геоцентричними. Підберіть сім параметрів.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>No point serves for height, so heights come from the quasigeoid alone.</source>
   <translation>Висотних пунктів немає, тому висоти отримано лише за квазігеоїдом.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Nothing checks the calibration in plan, so its accuracy is unknown. Add a point.</source>
   <translation>Калібрування у плані нічим не контролюється, і його точність невідома. Додайте пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Nothing checks the calibration in height, so its accuracy is unknown. Add a point.</source>
   <translation>Калібрування за висотою нічим не контролюється, і його точність невідома. Додайте пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The points disagree in plan, but are too few to tell which is wrong: {names}.</source>
   <translation>Пункти не узгоджуються у плані, але їх замало, щоб знайти помилковий: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The points disagree in height, but are too few to tell which is wrong: {names}.</source>
   <translation>Пункти не узгоджуються за висотою, але їх замало, щоб знайти помилковий: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Flagged in plan: {names}. They stay in the fit until you exclude them or use them for height only.</source>
   <translation>Позначено у плані: {names}. Вони беруть участь у підборі, доки ви не виключите їх або не залишите лише для висоти.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Flagged in height: {names}. They stay in the fit until you exclude them or use them for plan only.</source>
   <translation>Позначено за висотою: {names}. Вони беруть участь у підборі, доки ви не виключите їх або не залишите лише для плану.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>{name} by {metres:.3f} m</source>
   <translation>{name} на {metres:.3f} м</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Height offset, m</source>
   <translation>Зсув за висотою, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Slope north, mm/km</source>
   <translation>Нахил на північ, мм/км</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Slope east, mm/km</source>
   <translation>Нахил на схід, мм/км</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Heights: inclined plane</source>
   <translation>Висоти: похила площина</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Heights: offset</source>
   <translation>Висоти: зсув</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>The height points lie too near one line or one place to define a slope, so only an offset is fitted.</source>
   <translation>Висотні пункти лежать надто близько до однієї лінії або один до одного, щоб визначити нахил, тому підібрано лише зсув.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>An inclined plane needs at least three height points that are not on one line.</source>
   <translation>Для похилої площини потрібно щонайменше три висотні пункти, що не лежать на одній прямій.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>The inclined plane slopes by {slope:.0f} mm/km, which is more than a quasigeoid explains. Check the heights and the antenna heights, or fit only an offset.</source>
   <translation>Нахил площини {slope:.0f} мм/км — більше, ніж пояснюється квазігеоїдом. Перевірте позначки й висоти антени або підберіть лише зсув.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>Plan: shift</source>
   <translation>План: зсув</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>Plan: shift and rotation</source>
   <translation>План: зсув і поворот</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>Plan: shift, rotation and scale</source>
   <translation>План: зсув, поворот і масштаб</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>A site without a known key needs at least one common point that serves for plan.</source>
   <translation>Для ділянки з невідомим ключем потрібен хоча б один плановий спільний пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>No point serves for plan, so positions follow the site's CRS uncorrected.</source>
   <translation>Планових пунктів немає, тому координати отримано за СК ділянки без поправок.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The site is {size:.0f} km across and has no CRS. If its grid is a map projection, the scale varies across it, and good points may be flagged. Choose the site's CRS if you know it.</source>
   <translation>Ділянка має {size:.0f} км у поперечнику, а її систему координат не задано. Якщо це картографічна проєкція, масштаб змінюється по ділянці, і правильні пункти можуть бути позначені як помилкові. Виберіть систему координат ділянки, якщо вона відома.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The site's X axis is taken to point to true north, and its distances to be those on the ground. If the site's grid is turned, add a second point.</source>
   <translation>Прийнято, що вісь X ділянки спрямована на істинну північ, а відстані дорівнюють відстаням на місцевості. Якщо сітку ділянки розвернуто, додайте другий пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The points lie {metres:.0f} m from where the site's CRS puts them. Check the CRS and its zone, and that X and Y are not swapped.</source>
   <translation>Пункти лежать за {metres:.0f} м від положення, яке дає СК ділянки. Перевірте СК, її зону й чи не переплутано X та Y.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The scale is {scale:.5f}, far from 1. Check the points and their units.</source>
   <translation>Масштаб {scale:.5f} далекий від 1. Перевірте пункти та їхні одиниці.</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Δ{axis}, m</source>
   <translation>Δ{axis}, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Shift up, m</source>
   <translation>Зсув угору, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Turn in azimuth, ″</source>
   <translation>Поворот за азимутом, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Tilt, rising to the north, ″</source>
   <translation>Нахил із підйомом на північ, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Tilt, rising to the east, ″</source>
   <translation>Нахил із підйомом на схід, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>The points differ by a turn of {turn:.1f}° and a scale of {scale:.3f}, which is no change of datum. Check both CRSs and the heights, or fit in the plane.</source>
   <translation>Набори пунктів різняться поворотом на {turn:.1f}° і масштабом {scale:.3f}: це не зміна датума. Перевірте обидві СК і висоти або виконайте підбір на площині.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The unit of the column “{title}” is not supported. Give lengths in metres, and angles in degrees or as gons with a “g”, as in 370.6444g.</source>
   <translation>Одиниця вимірювання стовпця «{title}» не підтримується. Задавайте довжини в метрах, а кути в градусах або в гонах із літерою «g», наприклад 370.6444g.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The columns “{first}” and “{second}” mean the same. Keep one of them.</source>
   <translation>Стовпці «{first}» і «{second}» означають те саме. Залиште один із них.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The table needs a column “{name}”. Its columns are: {titles}.</source>
   <translation>У таблиці потрібен стовпець «{name}». У ній є стовпці: {titles}.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>A field book may have {count} rows.</source>
   <translation>У журналі може бути не більше {count} рядків.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The table has no rows.</source>
   <translation>У таблиці немає рядків.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The angle is beyond 360°. Write gons with a “g”, as in 370.6444g.</source>
   <translation>Кут перевищує 360°. Гони записуйте з літерою «g», наприклад 370.6444g.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The value is too large to be in metres.</source>
   <translation>Значення завелике для метрів.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The row has values, but no name of a point.</source>
   <translation>У рядку є значення, але немає назви пункту.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>Row {row}: {reason}</source>
   <translation>Рядок {row}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Contour</source>
   <translation>Контур</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Point number</source>
   <translation>Номер точки</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>X (north), m</source>
   <translation>X (північ), м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Y (east), m</source>
   <translation>Y (схід), м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>From point to point</source>
   <translation>Від точки до точки</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Length, m</source>
   <translation>Довжина, м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Directional angle</source>
   <translation>Дирекційний кут</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Parcel {name}</source>
   <translation>Ділянка {name}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Line {name}</source>
   <translation>Лінія {name}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{part}, hole {hole}</source>
   <translation>{part}, виріз {hole}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{value} m</source>
   <translation>{value} м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Total length</source>
   <translation>Загальна довжина</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{metres:.2f} m² ({hectares:.4f} ha)</source>
   <translation>{metres:.2f} м² ({hectares:.4f} га)</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Perimeter</source>
   <translation>Периметр</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Area</source>
   <translation>Площа</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>RMS error of the area</source>
   <translation>Середня квадратична похибка площі</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Permissible discrepancy of the area</source>
   <translation>Допустима розбіжність площі</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{value:.2f} m²</source>
   <translation>{value:.2f} м²</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>Line {line} has over {limit} cells.</source>
   <translation>У рядку {line} кількість клітинок перевищує {limit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>The columns X and Y hold degrees, and either could be the latitude. Choose the order of the coordinates.</source>
   <translation>У стовпцях X і Y записано градуси, і широтою може бути будь-який із них. Виберіть порядок координат.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>Line {line} begins a table with other columns. Split the file there.</source>
   <translation>З рядка {line} починається таблиця з іншими стовпцями. Розділіть файл у цьому місці.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>Line {line}: the unit is “{unit}”. Save the table in metres.</source>
   <translation>Рядок {line}: одиниця вимірювання — «{unit}». Збережіть таблицю в метрах.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>A coordinate is missing.</source>
   <translation>Бракує координати.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>There are more cells than the header has. Is there a separator inside a value?</source>
   <translation>Клітинок більше, ніж у заголовку. Чи немає роздільника всередині значення?</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>“{text}” is an angle, but the CRS is in metres. Choose a geographic CRS.</source>
   <translation>«{text}» — кут, а СК задано в метрах. Виберіть географічну СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>“{text}” was rounded by a spreadsheet. Save it with all its digits.</source>
   <translation>Значення «{text}» округлив табличний редактор. Збережіть його з усіма цифрами.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>“{text}” cannot be a height. Check the order of the columns.</source>
   <translation>«{text}» не може бути висотою. Перевірте порядок стовпців.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The columns “{header}” do not suit the CRS. Choose the CRS that the catalogue is written in: plane, geodetic or geocentric.</source>
   <translation>Стовпці «{header}» не відповідають СК. Виберіть СК, у якій складено каталог: плоску, геодезичну чи геоцентричну.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The column “{title}” counts south or west. Give its values a minus sign or a letter, and list the columns in “Columns”.</source>
   <translation>У стовпці «{title}» відлік ведеться на південь або захід. Додайте до значень мінус чи літеру й перелічіть стовпці в параметрі «Стовпці».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The column “{title}” is not in metres or degrees. Convert it.</source>
   <translation>Стовпець «{title}» задано не в метрах і не в градусах. Перерахуйте його.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The header “{header}” has more than one set of coordinates. Say which to read in “Columns”.</source>
   <translation>У заголовку «{header}» кілька наборів координат. Вкажіть потрібний у параметрі «Стовпці».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>“{text}” names no coordinates. List the columns like this: name x y h.</source>
   <translation>У «{text}» не названо координат. Перелічіть стовпці так: name x y h.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>Commas seem to be both the separator and the decimal mark. Save the file with semicolons, or list the columns in “Columns”.</source>
   <translation>Схоже, кома є і роздільником, і десятковим знаком. Збережіть файл із крапками з комою або перелічіть стовпці в параметрі «Стовпці».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_conversion.py" />
   <source>Rows whose height is a mark for a missing one, such as {value} on line {line}: {count}. Their height is left empty.</source>
   <translation>Рядків, де замість висоти стоїть ознака її відсутності (наприклад, {value} у рядку {line}): {count}. Їхню висоту залишено порожньою.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_file.py" />
   <source>Line {line}: {reason}</source>
   <translation>Рядок {line}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_layout.py" />
   <source>Degrees, minutes or seconds are missing or out of range.</source>
   <translation>Градуси, мінути чи секунди пропущено, або вони поза допустимими межами.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_layout.py" />
   <source>It is unclear where the name ends. Put it in quotation marks.</source>
   <translation>Незрозуміло, де закінчується назва. Візьміть її в лапки.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_layout.py" />
   <source>No rows with coordinates were found.</source>
   <translation>Рядків із координатами не знайдено.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The angles were read as decimal degrees, but all of them could be DD.MMSS. Say which they are in the setting “Angles”.</source>
   <translation>Кути прочитано як десяткові градуси, але всі вони можуть бути записані як ГГ.ММСС. Вкажіть їхній запис у параметрі «Кути».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The header “{header}” was not understood, so column {north} was taken as north and column {east} as east. If that is wrong, choose the order of the coordinates.</source>
   <translation>Заголовок «{header}» не розпізнано, тому стовпець {north} прийнято за північну координату, а стовпець {east} — за східну. Якщо це не так, виберіть порядок координат.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The coordinates look like degrees. If so, choose a geographic CRS.</source>
   <translation>Координати схожі на градуси. Якщо це так, виберіть географічну СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>Check the points far from all the others, on lines: {lines}.</source>
   <translation>Перевірте пункти, віддалені від усіх інших, у рядках: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The easting {easting} does not suit zone {zone:g} of {crs}.</source>
   <translation>Ордината {easting} не відповідає зоні {zone:g} системи {crs}.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The easting {easting} is outside the zone of {crs}. Import each zone in its own CRS.</source>
   <translation>Ордината {easting} лежить поза зоною системи {crs}. Імпортуйте кожну зону в її СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The rows state several zones, but all would be taken in {crs}. Import each zone in its own CRS.</source>
   <translation>У рядках вказано кілька зон, але всі їх було б прочитано в {crs}. Імпортуйте кожну зону в її СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>Line {line}: X (north) {northing} and Y (east) {easting} look swapped for {crs}. Choose the order of the coordinates: “East first” if they are swapped, “North first” if the points really are in another zone.</source>
   <translation>Рядок {line}: для {crs} значення X (північ) {northing} і Y (схід) {easting}, схоже, переплутано. Виберіть порядок координат: «Спочатку схід», якщо їх переплутано, або «Спочатку північ», якщо пункти справді в іншій зоні.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>One of its rows is bad, so a corner is missing.</source>
   <translation>В одному з його рядків помилка, тому бракує поворотної точки.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>A line has fewer than two different points.</source>
   <translation>У лінії менше двох різних точок.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>A contour encloses no area.</source>
   <translation>Площа контуру дорівнює нулю.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>The catalogue has no column “{column}” beside its names and coordinates. Give the title or the number of the column that names the parcels.</source>
   <translation>Крім назв і координат, у каталозі немає стовпця «{column}». Укажіть заголовок або номер стовпця з позначеннями ділянок.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>Name</source>
   <translation>Назва</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>Old coordinates</source>
   <translation>Вихідні координати</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>New coordinates</source>
   <translation>Нові координати</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>A Pinnacle table holds geodetic coordinates in degrees, minutes and seconds.</source>
   <translation>Таблиця Pinnacle містить геодезичні координати в градусах, мінутах і секундах.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>A Pinnacle table has no place for further columns. Choose another format.</source>
   <translation>У таблиці Pinnacle немає місця для додаткових стовпців. Виберіть інший формат.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>A Pinnacle table cannot hold the name “{name}”. Choose another format.</source>
   <translation>До таблиці Pinnacle не можна записати назву «{name}». Виберіть інший формат.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>Line {number}: {problem}</source>
   <translation>Рядок {number}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>A time-variable term lacks its reference epoch or its period.</source>
   <translation>Змінний у часі член не має опорної епохи або періоду.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>This degree and order were given before.</source>
   <translation>Ці степінь і порядок уже траплялися.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>The model does not cover the epoch {epoch}. Choose another.</source>
   <translation>Модель не охоплює епоху {epoch}. Виберіть іншу.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>The file breaks off before degree {degree} is complete. Get it again.</source>
   <translation>Файл обривається, не завершивши степінь {degree}. Завантажте його знову.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>“{text}” is not a date.</source>
   <translation>«{text}» — не дата.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>“{text}” is not a degree, an order and their coefficients. The file is cut, damaged or no gravity model.</source>
   <translation>«{text}» — не степінь, порядок та їхні коефіцієнти. Файл обрізаний, пошкоджений або не є моделлю гравітаційного поля.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>No gravity model begins here. Give an ICGEM .gfc file, a table of n, m, C and S, or a table of point masses with the columns mass_1e-10, x_km, y_km and z_km.</source>
   <translation>Це не початок моделі гравітаційного поля. Укажіть файл ICGEM .gfc, таблицю n, m, C і S або таблицю точкових мас зі стовпцями mass_1e-10, x_km, y_km і z_km.</translation>
  </message>
  <message>
   <location filename="../core/formats/conversion_record.py" />
   <source>It is not the record of a conversion.</source>
   <translation>Це не журнал перетворення.</translation>
  </message>
  <message>
   <location filename="../core/formats/document.py" />
   <source>This format holds at most {limit} rows. Save as CSV.</source>
   <translation>Цей формат вміщує не більше {limit} рядків. Збережіть у CSV.</translation>
  </message>
  <message>
   <location filename="../core/formats/document.py" />
   <source>Compiled by ____________________     Checked by ____________________</source>
   <translation>Склав ____________________     Перевірив ____________________</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>{name} is larger than {limit} MB. Split the drawing into smaller ones.</source>
   <translation>Файл {name} більший за {limit} МБ. Розділіть креслення на кілька менших.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>The file is cut short.</source>
   <translation>Файл обірвано.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>No entities were found in its model space.</source>
   <translation>У просторі моделі не знайдено жодного об’єкта.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>{name} is not a valid DXF drawing. Save it as DXF again in a CAD program. {reason}</source>
   <translation>{name} пошкоджений або не є кресленням DXF. Збережіть його у форматі DXF заново в САПР. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>Entities of this kind cannot be transformed.</source>
   <translation>Об’єкти цього типу не можна перетворити.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>It lies where the transformation does not hold.</source>
   <translation>Об’єкт лежить там, де перетворення не діє.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>The transformation stretches or mirrors shapes, so texts and arcs cannot stay what they are. Choose a CRS in metres, or write a GeoPackage.</source>
   <translation>Перетворення розтягує або дзеркально відбиває фігури, тому тексти й дуги не можна зберегти як є. Виберіть систему координат у метрах або запишіть GeoPackage.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>Give both x and y, or neither.</source>
   <translation>Задайте і x, і y або залиште обидва порожніми.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The side is steeper than 60°. A slope angle is counted from the horizon, and a zenith angle needs a column “zenith”.</source>
   <translation>Сторона крутіша за 60°. Кут нахилу відлічують від горизонту, а для зенітної відстані потрібен стовпець «zenith».</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>A slope distance needs its angle in “slope” or “zenith”.</source>
   <translation>Для похилої відстані потрібен кут у стовпці «slope» (кут нахилу) або «zenith» (зенітна відстань).</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>A levelling line needs at least two points.</source>
   <translation>У нівелірному ході має бути щонайменше дві точки.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The row has a height difference, but no length.</source>
   <translation>У рядку є перевищення, але немає довжини.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The point {name} already has another height.</source>
   <translation>Пункт {name} уже має іншу висоту.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The lengths are taken as metres, but all are under 10. If they are kilometres, add “, km” to the title of their column.</source>
   <translation>Довжини прийнято в метрах, але всі вони менші за 10. Якщо це кілометри, додайте «, км» до заголовка їхнього стовпця.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>Some height differences are larger than the lengths of their sections. If they are millimetres, add “, mm” to the title of their column.</source>
   <translation>Деякі перевищення більші за довжини своїх секцій. Якщо це міліметри, додайте «, мм» до заголовка їхнього стовпця.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The two sides of the staffs disagree by more than 5 mm between: {names}.</source>
   <translation>Перевищення за чорним і червоним боками рейок розходяться більш ніж на 5 мм між точками: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>It is neither a binary NTv2 file nor a PROJ triangulation file.</source>
   <translation>Це не двійковий файл NTv2 і не файл тріангуляції PROJ.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Cannot import {name}. {reason}</source>
   <translation>Не вдається імпортувати {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>The file leads from “{start}” to “{end}”. Give the CRSs in that order: the result works both ways.</source>
   <translation>Файл веде з «{start}» до «{end}». Укажіть СК у цьому порядку: результат працює в обидва боки.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>The grid leads from “{start}” (a = {first:.0f} m) to “{end}” (a = {second:.0f} m), and “{datum}” is on another ellipsoid. Give the CRSs in that order: the result works both ways.</source>
   <translation>Сітка задає перехід від «{start}» (a = {first:.0f} м) до «{end}» (a = {second:.0f} м), а датум «{datum}» має інший еліпсоїд. Задайте СК у цьому порядку: результат працює в обох напрямках.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Imported from</source>
   <translation>Імпортовано з</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Authority</source>
   <translation>Організація</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Licence</source>
   <translation>Ліцензія</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>{name} has no observations between fixed or adjusted points.</source>
   <translation>У {name} немає вимірювань між вихідними або визначуваними пунктами.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>{name}, line {line}: {reason}</source>
   <translation>{name}, рядок {line}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>This is not an input file of gama-local.</source>
   <translation>Це не вхідний файл gama-local.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The format of gama-local has no &lt;{tag}&gt; in this place.</source>
   <translation>У форматі gama-local у цьому місці не буває &lt;{tag}&gt;.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The observation has no deviation. Give it “stdev”, or add a &lt;cov-mat&gt;.</source>
   <translation>Вимірювання не має СКП. Задайте «stdev» або додайте &lt;cov-mat&gt;.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The &lt;cov-mat&gt; does not fit its observations: it needs dim={size}, and {count} numbers for its band.</source>
   <translation>&lt;cov-mat&gt; не відповідає вимірюванням: потрібно dim={size}, а чисел у стрічці — {count}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>A standard deviation must be above zero and of a possible size.</source>
   <translation>СКП має бути більшою за нуль і правдоподібною за величиною.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The attribute “{name}” is missing.</source>
   <translation>Бракує атрибута «{name}».</translation>
  </message>
  <message>
   <location filename="../core/formats/gama_writing.py" />
   <source>Gama fixes x and y only together, but these points fix one: {points}.</source>
   <translation>Gama закріплює x і y лише разом, а в цих пунктів закріплено одну координату: {points}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama_writing.py" />
   <source>Gama needs all three components of a vector, and x together with y.</source>
   <translation>Для Gama потрібні всі три складові вектора, а x — разом з y.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama_writing.py" />
   <source>Gama cannot correlate different sets of directions, or angles and distances with levelling, vectors or coordinates.</source>
   <translation>Gama не допускає кореляцій між різними прийомами напрямків, а також кутів і відстаней із перевищеннями, векторами або координатами.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Cannot open {path}: {reason}.</source>
   <translation>Не вдалося відкрити {path}: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Cannot read the gravity model {name}. {reason}</source>
   <translation>Не вдалося прочитати модель гравітаційного поля {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>{name} is not a text file.</source>
   <translation>{name} — не текстовий файл.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The line has over {limit} characters. The file is no gravity model.</source>
   <translation>У рядку понад {limit} символів. Файл не є моделлю гравітаційного поля.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The archive holds several models. Unpack the one you need.</source>
   <translation>В архіві кілька моделей. Розпакуйте потрібну.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The archive is cut, damaged or locked. Get it again.</source>
   <translation>Архів обрізаний, пошкоджений або захищений паролем. Завантажте його знову.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Its text is over the limit of {limit} MB.</source>
   <translation>Обсяг її тексту перевищує межу {limit} МБ.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The file does not state its constants. Used: GM = {mass} m³/s², a = {radius} m.</source>
   <translation>У файлі не зазначено сталих. Прийнято: GM = {mass} м³/с², a = {radius} м.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Time-variable terms are taken at epoch {epoch}.</source>
   <translation>Змінні в часі члени взято на епоху {epoch}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The file announces degree {stated} but stops at degree {degree}, which is used.</source>
   <translation>У файлі заявлено степінь {stated}, але він закінчується на степені {degree}; його й використано.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Coefficients that the file lacks, taken as zero: {count}.</source>
   <translation>Коефіцієнтів, яких бракує у файлі (прийнято за нуль): {count}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>C₂₀ is not the Earth's. The file must hold the whole potential, fully normalised.</source>
   <translation>C₂₀ не відповідає Землі. Файл має містити весь потенціал у повністю нормованих коефіцієнтах.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/binary.py" />
   <source>BYN needs a step of whole seconds of arc. Set another step, such as 1′.</source>
   <translation>Для BYN крок має бути цілим числом кутових секунд. Задайте інший крок, наприклад 1′.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/binary.py" />
   <source>This kind of {format} file cannot be read. Ask its maker for a GTX or a GeoTIFF.</source>
   <translation>Цей різновид файлу {format} не читається. Попросіть у його автора GTX або GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/files.py" />
   <source>The raster “{name}” is not tied to the Earth. Set its CRS.</source>
   <translation>Растр «{name}» не прив’язано до Землі. Задайте його СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/files.py" />
   <source>This is no height grid of a known format, or it is cut short. The formats are GeoTIFF and other rasters, GTX, GGF, GSF, BYN, ISG, PGM, GRAVSOFT, NGS .bin and NGA's binary grid.</source>
   <translation>Це не сітка висот відомого формату, або файл обрізано. Читаються GeoTIFF та інші растри, GTX, GGF, GSF, BYN, ISG, PGM, GRAVSOFT, NGS .bin і двійкова сітка NGA.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/nodes.py" />
   <source>The height grid is cut short, or its header does not fit its values. Copy it again.</source>
   <translation>Сітку висот обрізано, або її заголовок не відповідає значенням. Скопіюйте файл заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/nodes.py" />
   <source>The nodes of this height grid are not latitudes and longitudes. Convert it to a GeoTIFF that states its CRS.</source>
   <translation>Вузли цієї сітки висот задано не широтами й довготами. Перетворіть її на GeoTIFF із зазначеною СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>The unit “{unit}” of the heights is not known.</source>
   <translation>Одиниця висот «{unit}» невідома.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>GSF cannot mark gaps, and the grid has no values in a part of the extent. Take a smaller extent, or another format.</source>
   <translation>У GSF не можна позначити пропуски, а в частині охоплення сітка не має значень. Зменште охоплення або виберіть інший формат.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>The header of the ISG file has no “{key}”.</source>
   <translation>У заголовку файлу ISG немає «{key}».</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>The ISG file lists scattered points, not a grid. Interpolate them to a raster.</source>
   <translation>У файлі ISG перелічено окремі точки, а не сітку. Інтерполюйте їх у растр.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_record.py" />
   <source>The layer's record of its heights is damaged.</source>
   <translation>Запис про систему висот у шарі пошкоджено.</translation>
  </message>
  <message>
   <location filename="../core/formats/instrument_files.py" />
   <source>This is an instrument's own file ({format}), not a catalogue. Export its points as CSV with the instrument's software.</source>
   <translation>Це файл приладу ({format}), а не каталог. Експортуйте його точки в CSV програмою приладу.</translation>
  </message>
  <message>
   <location filename="../core/formats/json_keys.py" />
   <source>It is not valid JSON: {reason}.</source>
   <translation>Некоректний JSON: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/json_keys.py" />
   <source>The JSON file is not a list of named keys. Each key needs a name and a PROJ string, WKT or a MapInfo line, as in {example}</source>
   <translation>Файл JSON не є списком іменованих ключів. Кожен ключ повинен мати назву й рядок PROJ, WKT або рядок MapInfo, наприклад {example}</translation>
  </message>
  <message>
   <location filename="../core/formats/json_keys.py" />
   <source>{system} zone {zone}</source>
   <translation>{system} зона {zone}</translation>
  </message>
  <message>
   <location filename="../core/formats/key_lists.py" />
   <source>The list has more than {limit} keys. Split it.</source>
   <translation>Кількість ключів у списку перевищує {limit}. Розділіть його.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Comment</source>
   <translation>Коментар</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Triangulation</source>
   <translation>Тріангуляція</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Grid of shifts</source>
   <translation>Сітка зсувів</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Seven-parameter transformation</source>
   <translation>Перетворення за сімома параметрами</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>The library entry {path} is left out. {reason}</source>
   <translation>Запис бібліотеки {path} пропущено. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>A name in the library needs letters or digits, at most {count} of them.</source>
   <translation>Назва в бібліотеці має містити літери або цифри й бути не довшою за {count} знаків.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>The library already has a transformation called “{name}”. Its entries cannot be changed: choose another name, or remove that one first.</source>
   <translation>У бібліотеці вже є перетворення «{name}». Її записи не можна змінювати: виберіть іншу назву або спершу вилучіть цей запис.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>It is not a passport of the library.</source>
   <translation>Це не паспорт із бібліотеки.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>The passport was edited or renamed. Import its file again.</source>
   <translation>Паспорт було змінено або перейменовано. Імпортуйте його файл знову.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Other</source>
   <translation>Інше</translation>
  </message>
  <message>
   <location filename="../core/formats/local_system_file.py" />
   <source>It is not a Pulkovo list of local systems.</source>
   <translation>Це не список місцевих систем Pulkovo.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The line is empty.</source>
   <translation>Рядок порожній.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>{name} is saved in UTF-8, but its MIF says WindowsCyrillic, so its texts are garbled. Save it in Windows-1251, and run again.</source>
   <translation>Файл {name} збережено в UTF-8, а в його MIF вказано WindowsCyrillic, тому тексти спотворені. Збережіть його у Windows-1251 і запустіть розрахунок знову.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The number of objects in {name} is {objects}, but the number of rows in {table} is {rows}, so attributes would go to the wrong objects. Export the table again.</source>
   <translation>Кількість об’єктів у {name} — {objects}, а кількість рядків у {table} — {rows}, тому атрибути потрапили б не до своїх об’єктів. Експортуйте таблицю заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>“{text}” is not a number with a decimal point.</source>
   <translation>«{text}» — не число з десятковою крапкою.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The object that begins here has the wrong number of coordinates.</source>
   <translation>Об’єкт, який тут починається, має неправильну кількість координат.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>These numbers belong to no object. Check the lines above them.</source>
   <translation>Ці числа не належать жодному об’єкту. Перевірте рядки над ними.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The number of values is {count}, but the MIF lists {columns} columns.</source>
   <translation>Кількість значень — {count}, а кількість стовпців у MIF — {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>{name}, line {line}: {reason} Correct the file, or export the table again.</source>
   <translation>{name}, рядок {line}: {reason} Виправте файл або експортуйте таблицю заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>The MapInfo projection {number:g} is not transverse Mercator (8).</source>
   <translation>Проєкція MapInfo {number:g} — не поперечна проєкція Меркатора (8).</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>A key needs metres (unit 7) and degrees from Greenwich.</source>
   <translation>Для ключа потрібні метри (одиниця 7) і градуси від Гринвіча.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>MapInfo's number for the ellipsoid “{name}” is not known.</source>
   <translation>Номер еліпсоїда «{name}» у MapInfo невідомий.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>The MapInfo datum {number:g}, its ellipsoid or its prime meridian is not supported. Give the key as a PROJ string.</source>
   <translation>Датум MapInfo {number:g}, його еліпсоїд або початковий меридіан не підтримується. Задайте ключ рядком PROJ.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>The MapInfo key has too many or too few numbers. Look for a decimal comma.</source>
   <translation>У ключі MapInfo забагато або замало чисел. Перевірте, чи немає десяткової коми.</translation>
  </message>
  <message>
   <location filename="../core/formats/named_table.py" />
   <source>Line {line} has more cells than the header. If a number has a decimal comma, write it with a point, or save the file with semicolons.</source>
   <translation>У рядку {line} більше клітинок, ніж у заголовку. Якщо в числі є десяткова кома, замініть її крапкою або збережіть файл із роздільником «крапка з комою».</translation>
  </message>
  <message>
   <location filename="../core/formats/named_table.py" />
   <source>Line {line} has fewer cells than the header, and spaces cannot show which one is empty. Save the file with semicolons.</source>
   <translation>У рядку {line} менше клітинок, ніж у заголовку, а за пробілами не видно, яка з них порожня. Збережіть файл із роздільником «крапка з комою».</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Latitude</source>
   <translation>Широта</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Longitude</source>
   <translation>Довгота</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Height</source>
   <translation>Висота</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>X (north)</source>
   <translation>X (північ)</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Y (east)</source>
   <translation>Y (схід)</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Write the point as {first} and {second}, parted by a space.</source>
   <translation>Введіть через пробіл дві координати: {first} і {second}.</translation>
  </message>
  <message>
   <location filename="../core/formats/ntv2.py" />
   <source>It is not a binary NTv2 file.</source>
   <translation>Це не двійковий файл NTv2.</translation>
  </message>
  <message>
   <location filename="../core/formats/ntv2.py" />
   <source>The NTv2 file is cut short, or its headers do not fit its nodes.</source>
   <translation>Файл NTv2 обрізано, або його заголовки не відповідають вузлам.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>To correlate a vector with other rows, give each of its components its own row.</source>
   <translation>Щоб задати кореляцію вектора з іншими рядками, запишіть кожну його складову окремим рядком.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>Only an angle has a second target. Clear the field “to2”.</source>
   <translation>Другу ціль має лише кут. Очистіть поле «to2».</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>An observed coordinate has no target. Clear the field “to”.</source>
   <translation>Виміряна координата не має візирної цілі. Очистіть поле «to».</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The field “{name}” is empty.</source>
   <translation>Поле «{name}» порожнє.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>Write the field “correlated” as labels with coefficients: a=0.3; b=-0.1.</source>
   <translation>У полі «correlated» запишіть мітки з коефіцієнтами: a=0.3; b=-0.1.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>“{text}” does not describe a group. Name each group once, and write after a colon any of the words shift, rotation and scale, and a factor of its errors if it needs one, as in “GPS: shift scale 1.5”.</source>
   <translation>«{text}» не описує групу. Назвіть кожну групу один раз і після двокрапки запишіть будь-які зі слів зсув, поворот і масштаб, а за потреби множник її похибок, наприклад «GPS: зсув масштаб 1.5».</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The text is garbled. Set the layer's encoding, or save it as UTF-8.</source>
   <translation>Текст спотворено. Задайте кодування шару або збережіть його в UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The station and its targets must be different points.</source>
   <translation>Станція та її цілі мають бути різними пунктами.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>A distance must be above zero and fit on the Earth.</source>
   <translation>Відстань має бути більшою за нуль і не перевищувати розмірів Землі.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>A zenith angle is counted down from the zenith, so it is above zero.</source>
   <translation>Зенітна відстань відлічується від зеніту, тому вона більша за нуль.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The heights of the instrument and the target must be in metres.</source>
   <translation>Висоти приладу та цілі мають бути в метрах.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The field “{name}” holds “{text}”. Write one of: {words}.</source>
   <translation>У полі «{name}» записано «{text}». Допустимі значення: {words}.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>“{text}” is out of range.</source>
   <translation>«{text}» поза допустимим діапазоном.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>{name} is not an OziExplorer calibration.</source>
   <translation>{name} — не файл прив’язки OziExplorer.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>{name} needs a projection and from 2 to {limit} calibration points.</source>
   <translation>У файлі {name} потрібні проєкція та від 2 до {limit} точок прив’язки.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>The extra datum shift in {name} is not applied.</source>
   <translation>Додатковий зсув датума з файлу {name} не застосовується.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>The datum “{datum}” is not known. Calibrate the map on Pulkovo 1942 or WGS 84.</source>
   <translation>Датум «{datum}» невідомий. Прив’яжіть карту в Pulkovo 1942 або WGS 84.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>The projection “{name}” is not supported.</source>
   <translation>Проєкція «{name}» не підтримується.</translation>
  </message>
  <message>
   <location filename="../core/formats/pipeline_files.py" />
   <source>The triangulation file has {size:.0f} MB. PROJ reads 10 MB before version 9.2.1, and 100 MB since. For an older one, use a model of a smaller area.</source>
   <translation>Розмір файлу тріангуляції — {size:.0f} МБ. До версії 9.2.1 PROJ читає щонайбільше 10 МБ, починаючи з неї — 100 МБ. Для старої версії візьміть модель меншої території.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>Give the catalogue a name of up to {limit} characters. Slashes put it in folders, as in M-37/SK-42.</source>
   <translation>Дайте каталогу назву завдовжки до {limit} знаків. Скісна риска поміщає його в теки, наприклад M-37/СК-42.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>There is no point bank at {path}.</source>
   <translation>Банку пунктів {path} немає.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>A point bank is a GeoPackage. Give it the extension .gpkg.</source>
   <translation>Банк пунктів — це GeoPackage. Дайте йому розширення .gpkg.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>The bank has no catalogue “{path}”. Its catalogues are: {names}.</source>
   <translation>У банку немає каталогу «{path}». Його каталоги: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>In “{path}”, the field {field} of the point {point} is not a number.</source>
   <translation>У каталозі «{path}» поле {field} пункту {point} не є числом.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>The name “{path}” clashes with the catalogue “{other}”. Choose another.</source>
   <translation>Назва «{path}» конфліктує з каталогом «{other}». Виберіть іншу.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>A catalogue holds at most {limit} points. Split the points among several.</source>
   <translation>Каталог уміщує не більше ніж {limit} пунктів. Розділіть пункти між кількома каталогами.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>{path} is not a point bank. To start a new bank, give a file name that is not in use.</source>
   <translation>Файл {path} не є банком пунктів. Щоб створити новий банк, вкажіть незайняту назву файлу.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>{path} is being edited. Save or stop the edits, and try again.</source>
   <translation>Файл {path} зараз редагується. Збережіть або припиніть редагування та повторіть.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>The point bank {path} cannot be read or changed, and is left as it was: {reason}.</source>
   <translation>Банк пунктів {path} не вдається прочитати або змінити; його залишено як був: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The limit is {limit} point masses.</source>
   <translation>Гранична кількість точкових мас — {limit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The table holds no point masses.</source>
   <translation>У таблиці немає точкових мас.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>All masses lie at the Earth's centre. Check the units in the header.</source>
   <translation>Усі маси лежать у центрі Землі. Перевірте одиниці в заголовку.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The row does not have the columns of the header.</source>
   <translation>Стовпці рядка не відповідають заголовку.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The mass lies outside the Earth or outweighs it. Check the units in the header.</source>
   <translation>Маса лежить поза Землею або перевищує масу Землі. Перевірте одиниці в заголовку.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>Give the area as west, south, east and north, in degrees.</source>
   <translation>Задайте область у градусах: захід, південь, схід, північ.</translation>
  </message>
  <message>
   <location filename="../core/formats/printable_page.py" />
   <source>A page to print holds at most {limit} rows. Save as a workbook.</source>
   <translation>Сторінка для друку вміщує не більше {limit} рядків. Збережіть як книгу Excel.</translation>
  </message>
  <message>
   <location filename="../core/formats/project_record.py" />
   <source>The entry “{key}” is missing, unknown or damaged.</source>
   <translation>Запис «{key}» відсутній, невідомий або пошкоджений.</translation>
  </message>
  <message>
   <location filename="../core/formats/records.py" />
   <source>Its format version is {version}; this release reads version {known}. Update the plugin.</source>
   <translation>Версія формату — {version}, а цей випуск читає версію {known}. Оновіть плагін.</translation>
  </message>
  <message>
   <location filename="../core/formats/reviewed_corners.py" />
   <source>Cannot use {path}. {reason} Review the scan again, or delete that file.</source>
   <translation>Не вдається використати {path}. {reason} Перевірте скан знову або видаліть цей файл.</translation>
  </message>
  <message>
   <location filename="../core/formats/reviewed_corners.py" />
   <source>It does not hold the corners of a scan.</source>
   <translation>У ньому немає кутів скана.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>{path} is a folder. Give a file name.</source>
   <translation>{path} — тека. Вкажіть назву файлу.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>The disk is full, or the result is too large for it. Free some space or choose another disk. Earlier files are unchanged.</source>
   <translation>Диск заповнений, або результат для нього завеликий. Звільніть місце або виберіть інший диск. Попередні файли не змінено.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>{path} is open in QGIS or in another program, so it cannot be replaced. Close it, remove its layer from the project, or choose another name. Earlier files are unchanged.</source>
   <translation>Файл {path} відкрито в QGIS або в іншій програмі, тому його не можна замінити. Закрийте його, вилучіть його шар із проєкту або виберіть іншу назву. Попередні файли не змінено.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>Cannot read or write a file: {reason}</source>
   <translation>Не вдається прочитати або записати файл: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>Cannot write to the folder {path}: {reason}. Choose another folder.</source>
   <translation>Не вдається записати в теку {path}: {reason}. Виберіть іншу теку.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>{path} is marked read-only. Clear that mark, or choose another name.</source>
   <translation>Файл {path} позначено «лише для читання». Зніміть цю позначку або виберіть іншу назву.</translation>
  </message>
  <message>
   <location filename="../core/formats/step_kinds.py" />
   <source>The step “{step}” cannot be stored in a file.</source>
   <translation>Крок «{step}» не можна зберегти у файл.</translation>
  </message>
  <message>
   <location filename="../core/formats/step_kinds.py" />
   <source>The step “{step}” is unknown. Update the plugin.</source>
   <translation>Крок «{step}» невідомий. Оновіть плагін.</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>NE</source>
   <translation>ПнСх</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>SE</source>
   <translation>ПдСх</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>SW</source>
   <translation>ПдЗх</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>NW</source>
   <translation>ПнЗх</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Angles</source>
   <translation>Кути</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Computed increments</source>
   <translation>Прирости обчислені</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Corrected increments</source>
   <translation>Прирости виправлені</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Point</source>
   <translation>Пункт</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>measured</source>
   <translation>виміряні</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>corrected</source>
   <translation>виправлені</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Directional angles</source>
   <translation>Дирекційні кути</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Quadrant bearings</source>
   <translation>Румби</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Horizontal distances, m</source>
   <translation>Горизонтальні прокладення, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Coordinates</source>
   <translation>Координати</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Angular misclosure</source>
   <translation>Кутова нев’язка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>not checked</source>
   <translation>не контролюється</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Theoretical sum of the angles</source>
   <translation>Теоретична сума кутів</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Linear misclosure</source>
   <translation>Лінійна нев’язка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Relative misclosure</source>
   <translation>Відносна нев’язка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Length of the traverse</source>
   <translation>Довжина ходу</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Area, m²</source>
   <translation>Площа, м²</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Height differences, m</source>
   <translation>Перевищення, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>forward</source>
   <translation>прямі</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>backward</source>
   <translation>зворотні</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>mean</source>
   <translation>середні</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Corrections, mm</source>
   <translation>Поправки, мм</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Corrected height differences, m</source>
   <translation>Виправлені перевищення, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Heights, m</source>
   <translation>Позначки, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>mm</source>
   <translation>мм</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Misclosure</source>
   <translation>Нев’язка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Theoretical sum of the differences</source>
   <translation>Теоретична сума перевищень</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Difference of the two runs, {start}–{end}</source>
   <translation>Розбіжність прямого та зворотного ходів, {start}–{end}</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>{value}, which EXCEEDS the limit {limit}</source>
   <translation>{value}, що ПЕРЕВИЩУЄ допуск {limit}</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>{value}, within the limit {limit}</source>
   <translation>{value} за допуску {limit}</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>tab</source>
   <translation>табуляція</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>semicolon</source>
   <translation>крапка з комою</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>vertical bar</source>
   <translation>вертикальна риска</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>two or more spaces</source>
   <translation>два чи більше пробілів</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>space</source>
   <translation>пробіл</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>comma</source>
   <translation>кома</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>These lines hold values but begin with # or //, so they were skipped as comments: {lines}. If the mark is part of a name, put the name in quotation marks.</source>
   <translation>Ці рядки містять значення, але починаються з # або //, тому їх пропущено як коментарі: {lines}. Якщо знак входить до назви, візьміть назву в лапки.</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>Line {line} has an unclosed quotation mark, or is far too long.</source>
   <translation>У рядку {line} не закрито лапки, або він задовгий.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>The file {name} has {size:.0f} MB; the limit is {limit:.0f} MB.</source>
   <translation>Розмір файлу {name} — {size:.0f} МБ; обмеження — {limit:.0f} МБ.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>{name}, line {line}: not text in the encoding {encoding}. Save it as UTF-8.</source>
   <translation>{name}, рядок {line}: це не текст у кодуванні {encoding}. Збережіть файл в UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>“{text}” is not a number.</source>
   <translation>«{text}» — не число.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>“{text}” is not a number of a possible size.</source>
   <translation>«{text}» — неприпустимо велике число.</translation>
  </message>
  <message>
   <location filename="../core/formats/transformation_file.py" />
   <source>It is not a Pulkovo transformation file.</source>
   <translation>Це не файл перетворення Pulkovo.</translation>
  </message>
  <message>
   <location filename="../core/formats/transformation_file.py" />
   <source>Cannot read the transformation file {name}. {reason}</source>
   <translation>Не вдається прочитати файл перетворення {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/triangulation_file.py" />
   <source>The triangulation changes only heights, not positions.</source>
   <translation>Тріангуляція змінює лише висоти, а не планові координати.</translation>
  </message>
  <message>
   <location filename="../core/formats/xml_elements.py" />
   <source>{name} is nested too deeply.</source>
   <translation>У файлі {name} надто глибока вкладеність.</translation>
  </message>
  <message>
   <location filename="../core/formats/xml_elements.py" />
   <source>{name} has XML entities or a DTD of its own. Remove them.</source>
   <translation>У файлі {name} є сутності XML або власне DTD. Видаліть їх.</translation>
  </message>
  <message>
   <location filename="../core/formats/xml_elements.py" />
   <source>{name}, line {line}: this is not valid XML ({reason}).</source>
   <translation>{name}, рядок {line}: некоректний XML ({reason}).</translation>
  </message>
  <message>
   <location filename="../core/gravity/corrector.py" />
   <source>This corrector needs at least {least} benchmarks; there are {count}.</source>
   <translation>Для цієї поправки потрібно реперів щонайменше {least}, а їх {count}.</translation>
  </message>
  <message>
   <location filename="../core/gravity/corrector.py" />
   <source>There are {count} benchmarks; the limit is {limit}. Fit the area in parts.</source>
   <translation>Реперів: {count}, межа — {limit}. Опрацюйте район частинами.</translation>
  </message>
  <message>
   <location filename="../core/gravity/corrector.py" />
   <source>The benchmarks lie on one line. Add one to the side, or fit an offset.</source>
   <translation>Репери лежать на одній прямій. Додайте репер осторонь або виберіть «Зсув».</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The height is missing, or is not between −12 km and 50 000 km.</source>
   <translation>Висоту не задано, або вона поза діапазоном від −12 км до 50 000 км.</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The transformation leads from “{start}” to “{end}”. Exactly one of the two must be the datum of the CRS, “{datum}”.</source>
   <translation>Перетворення веде з «{start}» у «{end}». Рівно один із них має бути датумом СК — «{datum}».</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The CRS is on the geocentric end of the transformation. Choose one on “{datum}”, or leave the file out.</source>
   <translation>СК належить до геоцентричного боку перетворення. Виберіть СК на датумі «{datum}» або не вказуйте файл.</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The transformation works in the plane and says nothing of heights. Give one with three or seven parameters.</source>
   <translation>Перетворення діє на площині й не визначає висот. Укажіть перетворення з трьома або сімома параметрами.</translation>
  </message>
  <message>
   <location filename="../core/gravity/gridded_field.py" />
   <source>The grid “{name}” has no value at this point.</source>
   <translation>У сітці «{name}» немає значення в цій точці.</translation>
  </message>
  <message>
   <location filename="../core/gravity/harmonics.py" />
   <source>GM = {mass} m³/s² and a radius of {radius} m are not the Earth's. Check the model and the units.</source>
   <translation>GM = {mass} м³/с² і радіус {radius} м не відповідають Землі. Перевірте модель та одиниці.</translation>
  </message>
  <message>
   <location filename="../core/gravity/harmonics.py" />
   <source>The degree {degree} is beyond the limit of {limit}. Set a maximum degree.</source>
   <translation>Степінь {degree} перевищує межу {limit}. Задайте максимальний степінь.</translation>
  </message>
  <message>
   <location filename="../core/gravity/lattice.py" />
   <source>The step must be above zero.</source>
   <translation>Крок має бути більшим за нуль.</translation>
  </message>
  <message>
   <location filename="../core/gravity/lattice.py" />
   <source>The raster would have {columns} by {rows} cells; the limit is {limit} in all. Take a larger step or a smaller extent.</source>
   <translation>Розмір растра в комірках становив би {columns} × {rows}, а межа — {limit} загалом. Збільште крок або зменште охоплення.</translation>
  </message>
  <message>
   <location filename="../core/gravity/mass_fitting.py" />
   <source>Give one to {most} spacings, each from 0.5′ to 900′.</source>
   <translation>Задайте від одного до {most} кроків, кожен від 0,5′ до 900′.</translation>
  </message>
  <message>
   <location filename="../core/gravity/mass_fitting.py" />
   <source>The raster does not cover the extent. Choose an extent within it.</source>
   <translation>Растр не покриває охоплення. Виберіть охоплення в його межах.</translation>
  </message>
  <message>
   <location filename="../core/gravity/mass_fitting.py" />
   <source>A layer would have over {limit} masses. Take a wider spacing or a smaller extent.</source>
   <translation>Кількість мас у шарі перевищила б {limit}. Збільште крок або зменште охоплення.</translation>
  </message>
  <message>
   <location filename="../core/gravity/models.py" />
   <source>{name} to degree {degree}</source>
   <translation>{name} до степеня {degree}</translation>
  </message>
  <message>
   <location filename="../core/gravity/models.py" />
   <source>{name}, point masses: {count}</source>
   <translation>{name}, точкових мас: {count}</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>The territory holds too few points. Take a smaller step or a larger territory.</source>
   <translation>На території замало точок. Зменште крок або збільште територію.</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>The grid has no values at {count} points of the territory. Take a smaller one.</source>
   <translation>У сітці немає значень для частини точок території: {count}. Зменште територію.</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>Gravity model</source>
   <translation>Модель ГПЗ</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>The datum is defined by this shift.</source>
   <translation>Датум задано цим зсувом.</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Quasigeoid height ζ, m</source>
   <translation>Висота квазігеоїда ζ, м</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Deflection in the meridian ξ, ″</source>
   <translation>Відхилення в меридіані ξ, ″</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Deflection in the prime vertical η, ″</source>
   <translation>Відхилення в першому вертикалі η, ″</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Gravity anomaly Δg, mGal</source>
   <translation>Аномалія сили тяжіння Δg, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Gravity disturbance δg, mGal</source>
   <translation>Чиста аномалія δg, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Total deflection, ″</source>
   <translation>Повне відхилення, ″</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing potential T, m²/s²</source>
   <translation>Збурювальний потенціал T, м²/с²</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, radial, mGal</source>
   <translation>Збурювальне прискорення, за радіусом, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, north, mGal</source>
   <translation>Збурювальне прискорення, на північ, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, east, mGal</source>
   <translation>Збурювальне прискорення, на схід, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, X, mGal</source>
   <translation>Збурювальне прискорення, X, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, Y, mGal</source>
   <translation>Збурювальне прискорення, Y, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, Z, mGal</source>
   <translation>Збурювальне прискорення, Z, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Bouguer anomaly, mGal</source>
   <translation>Аномалія Буге, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/raster.py" />
   <source>Bouguer anomalies need a DEM.</source>
   <translation>Для аномалій Буге потрібна ЦМР.</translation>
  </message>
  <message>
   <location filename="../core/gravity/raster.py" />
   <source>Means over trapezia need a geographic CRS.</source>
   <translation>Для середніх за трапеціями потрібна географічна СК.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The extent with its cap must stay below {limit}° of latitude.</source>
   <translation>Охоплення разом із зоною інтегрування не має виходити за широту {limit}°.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The cap must span at least three cells. Take a wider cap or a smaller step.</source>
   <translation>Радіус зони інтегрування має бути не меншим за три комірки. Збільште радіус або зменште крок.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The extent with its cap holds {count} cells; the limit is {limit}. Take a larger step, a smaller cap or a smaller extent.</source>
   <translation>Кількість комірок в охопленні разом із зоною інтегрування — {count}, межа — {limit}. Збільште крок або зменште радіус зони чи охоплення.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The raster of anomalies has no values within the extent.</source>
   <translation>У растрі аномалій немає значень у межах охоплення.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The DEM has no values within the extent.</source>
   <translation>У ЦМР немає значень у межах охоплення.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The anomaly {value} at latitude {latitude}°, longitude {longitude}° is impossible. Give anomalies in mGal, and mark gaps as no data.</source>
   <translation>Аномалія {value} на широті {latitude}° і довготі {longitude}° неможлива. Задайте аномалії в мГал, а пропуски позначте як «немає даних».</translation>
  </message>
  <message>
   <location filename="../core/gravity/scattered.py" />
   <source>At least {least} stations in different places are needed; there are {count}.</source>
   <translation>Потрібно щонайменше {least} пунктів у різних місцях, а їх {count}.</translation>
  </message>
  <message>
   <location filename="../core/gravity/scattered.py" />
   <source>There are over {limit} stations. Grid the area in parts.</source>
   <translation>Пунктів більше за {limit}. Побудуйте сітку частинами.</translation>
  </message>
  <message>
   <location filename="../core/gravity/terrain.py" />
   <source>The height {value} at latitude {latitude}°, longitude {longitude}° is impossible. Give a DEM in metres, and mark gaps as no data.</source>
   <translation>Висота {value} на широті {latitude}° і довготі {longitude}° неможлива. Задайте ЦМР у метрах, а пропуски позначте як «немає даних».</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Normal heights</source>
   <translation>Нормальні висоти</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>A height system needs a unit, and a datum or a named surface.</source>
   <translation>Для системи висот потрібні одиниця виміру й датум або назва відлікової поверхні.</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Site heights</source>
   <translation>Висоти ділянки</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Ellipsoidal heights on {datum}</source>
   <translation>Геодезичні висоти в {datum}</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Z of unknown kind, from a layer on {datum}</source>
   <translation>Z невідомого виду, із шару в {datum}</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>{heights}, in units of {unit:.7g} m</source>
   <translation>{heights}, в одиницях по {unit:.7g} м</translation>
  </message>
  <message>
   <location filename="../core/heights/geoid.py" />
   <source>The geoid “{name}” is unknown. Update the plugin.</source>
   <translation>Геоїд «{name}» невідомий. Оновіть плагін.</translation>
  </message>
  <message>
   <location filename="../core/heights/geoid.py" />
   <source>{name} geoid, NGA's {step}′ grid</source>
   <translation>Геоїд {name}, сітка NGA з кроком {step}′</translation>
  </message>
  <message>
   <location filename="../core/heights/geoid.py" />
   <source>Some points lie outside the bundled EGM2008 grid, which covers 0–192° E and 30–84° N. There EGM2008 to degree 360 serves: it is good to a few decimetres, and to a metre or two in high mountains.</source>
   <translation>Частина точок лежить поза вбудованою сіткою EGM2008, що покриває 0–192° сх. д. і 30–84° пн. ш. Там застосовується EGM2008 до степеня 360: її точність — кілька дециметрів, а у високих горах — метр-два.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is kept. It stays in this system: {heights}.</source>
   <translation>Z не змінюється й залишається в попередній системі: {heights}.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is kept as it is: nothing states what kind of height it is.</source>
   <translation>Z залишається без змін: ніде не вказано, яка це висота.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is transformed as the third coordinate.</source>
   <translation>Z перетворюється як третя координата.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is converted: {source} → {target}.</source>
   <translation>Z перераховується: {source} → {target}.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>A geocentric Z is a coordinate, and cannot be kept. Choose another rule for Z.</source>
   <translation>Геоцентрична Z — це координата, і зберегти її не можна. Виберіть інше правило для Z.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The transformation file converts heights itself. Leave the height grid empty.</source>
   <translation>Файл перетворення сам перераховує висоти. Залиште сітку висот порожньою.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Geocentric coordinates need a height: Z is taken as ellipsoidal.</source>
   <translation>Для геоцентричних координат потрібна висота: Z вважається геодезичною висотою.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The point has no Z.</source>
   <translation>Точка не має Z.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The point has no height: {value} is a mark for a missing one.</source>
   <translation>Точка не має висоти: значення {value} позначає її відсутність.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The accuracy of the heights is unknown.</source>
   <translation>Точність висот невідома.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The conversion of heights is exact.</source>
   <translation>Перерахунок висот точний.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The heights are good to about {metres} m RMS.</source>
   <translation>СКП висот — близько {metres} м.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The heights are ellipsoidal at both ends, so the height grid has no use. Leave it empty, or say which end has normal heights.</source>
   <translation>Вихідні й цільові висоти геодезичні, тому сітка висот не потрібна. Залиште її порожньою або вкажіть, які з висот нормальні.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is not changed, although the target states these heights: {heights}.</source>
   <translation>Z не змінюється, хоча для результату вказано систему висот: {heights}.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is kept, and is not converted to the target's heights ({heights}), because the source does not state its own. Choose the heights of the source to convert them.</source>
   <translation>Z залишається без змін і не перераховується в цільову систему висот ({heights}), бо вихідну не вказано. Для перерахунку виберіть вихідні висоти.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The transformation was fitted in space, heights included, but Z is kept as it is, because nothing states what kind of height it is. To convert Z as the fit did, choose “Z is ellipsoidal”. For GNSS points to levelled heights, use “Calibrate a site”.</source>
   <translation>Перетворення підібрано в просторі, з висотами, але Z залишено як є, бо невідомо, яка це висота. Щоб перерахувати Z так само, як під час підбору, виберіть «Z — геодезична висота». Для переходу від ГНСС до нівелірних висот скористайтеся інструментом «Калібрувати ділянку».</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>The geoid is taken for the zero surface of normal heights</source>
   <translation>Геоїд прийнято за відлікову поверхню нормальних висот</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Expect errors of a few decimetres until benchmarks are fitted. The EGM2008 grid meets the Baltic heights of Poland and Slovakia to 0.03 and 0.13 m, but it was not checked in Russia, where the errors of the levelling grow eastward. For centimetres, use “Fit a local quasigeoid” or a site calibration.</source>
   <translation>Без прив’язки до реперів можливі похибки в кілька дециметрів. Сітка EGM2008 узгоджується з балтійськими висотами Польщі та Словаччини до 0,03 і 0,13 м, але не перевірялася в Росії, де похибки нівелювання зростають на схід. Для сантиметрової точності скористайтеся інструментом «Підібрати локальний квазігеоїд» або виконайте калібрування ділянки.</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1977 heights</source>
   <translation>Балтійська система висот 1977 року</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>EGM2008 heights</source>
   <translation>Висоти над геоїдом EGM2008</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>EGM96 heights</source>
   <translation>Висоти над геоїдом EGM96</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1957 heights</source>
   <translation>Балтійська система висот 1957 року</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1986 heights</source>
   <translation>Балтійська система висот 1986 року</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1982 heights</source>
   <translation>Балтійська система висот 1982 року</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Caspian heights</source>
   <translation>Каспійська система висот</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Black Sea heights</source>
   <translation>Чорноморська система висот</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>AIOC95 heights</source>
   <translation>Система висот AIOC95</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1977 depths</source>
   <translation>Глибини в Балтійській системі 1977 року</translation>
  </message>
  <message>
   <location filename="../core/heights/tables.py" />
   <source>The height grid “{name}” cannot be saved with a transformation. Only a grid in degrees, on the datum of the ellipsoidal heights, can.</source>
   <translation>Сітку висот «{name}» не можна зберегти разом із перетворенням. Зберігається лише сітка в градусах, у датумі геодезичних висот.</translation>
  </message>
  <message>
   <location filename="../core/heights/tables.py" />
   <source>The height grid “{name}” has over {limit} nodes, too many to be saved with a transformation. Cut it to your area first.</source>
   <translation>У сітці висот «{name}» понад {limit} вузлів — забагато, щоб зберегти її разом із перетворенням. Спочатку обріжте її за своїм районом.</translation>
  </message>
  <message>
   <location filename="../core/heights/tiles.py" />
   <source>The plugin's file {name} is missing or damaged. Install the plugin again.</source>
   <translation>Файл плагіна {name} відсутній або пошкоджений. Встановіть плагін заново.</translation>
  </message>
  <message>
   <location filename="../core/networks/adjustment.py" />
   <source>It is marked “ground”. Reduce the observations to the ellipsoid first.</source>
   <translation>Його позначено як «ground». Спершу редукуйте виміри на еліпсоїд.</translation>
  </message>
  <message>
   <location filename="../core/networks/adjustment.py" />
   <source>The adjustment does not converge. These points move most: {points}. Check their observations for blunders, and correct or clear their approximate coordinates.</source>
   <translation>Вирівнювання не збігається. Найбільше зміщуються пункти: {points}. Перевірте їхні виміри на грубі помилки, виправте або видаліть їхні наближені координати.</translation>
  </message>
  <message>
   <location filename="../core/networks/approximation.py" />
   <source>These points may be undetermined, or fit in two places: {points}. Add observations, or give the points approximate coordinates.</source>
   <translation>Ці пункти, можливо, не визначаються або мають два розв’язки: {points}. Додайте виміри або задайте пунктам наближені координати.</translation>
  </message>
  <message>
   <location filename="../core/networks/correlations.py" />
   <source>The label “{label}” is used more than once. Give each row its own.</source>
   <translation>Мітка «{label}» трапляється більше одного разу. Дайте кожному рядку власну.</translation>
  </message>
  <message>
   <location filename="../core/networks/correlations.py" />
   <source>At most {count} observations may share one covariance matrix.</source>
   <translation>Одна коваріаційна матриця може пов’язувати не більше {count} вимірювань.</translation>
  </message>
  <message>
   <location filename="../core/networks/correlations.py" />
   <source>Observation {row}: its covariance matrix is not positive definite. Check the order and the units of the variances and covariances.</source>
   <translation>Вимірювання {row}: його коваріаційна матриця не є додатно визначеною. Перевірте порядок та одиниці дисперсій і коваріацій.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The datum points cannot hold the free network. Choose more, not in one line.</source>
   <translation>Опорні пункти не закріплюють вільну мережу. Виберіть більше пунктів, що не лежать на одній прямій.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: nothing sets the place, orientation or scale of {points}. Give two fixed or datum points with coordinates, or one with an azimuth and a distance.</source>
   <translation>Мережа невизначена: ніщо не задає положення, орієнтування або масштабу для пунктів {points}. Задайте два пункти з роллю fixed або datum і з координатами чи один з азимутом і відстанню.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: nothing sets the heights of {points}. Give one of them a height, and fix it.</source>
   <translation>Мережа не визначена: ніщо не задає висоти пунктів {points}. Задайте висоту одного з них і зробіть її вихідною.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: nothing sets the shifts, rotations or scale of these groups: {names}. Give them fewer unknowns, or more points in common with the rest. One group, or the fixed points, must define the datum.</source>
   <translation>Мережа не визначена: ніщо не задає зсуви, повороти або масштаб цих груп: {names}. Зменште кількість їхніх невідомих або додайте спільні пункти з рештою мережі. Систему відліку мають задавати одна група або вихідні пункти.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: the observations do not fix these points: {points}.</source>
   <translation>Мережа не визначена: вимірювання не визначають ці пункти: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>A position is lacking for: {points}. Each needs two ties that cross, such as a direction and a distance, or a vector; or fix more points.</source>
   <translation>Бракує планового положення для пунктів: {points}. Кожному потрібні два зв’язки, що перетинаються, наприклад напрямок і відстань, або вектор; можна також додати вихідні пункти.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>A height is lacking for: {points}. Each needs a height difference, a zenith angle or a vector that leads to a known height.</source>
   <translation>Бракує висоти для пунктів: {points}. Кожному потрібне перевищення, зенітна відстань або вектор, що ведуть до відомої висоти.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is disconnected: no observation links these points to the rest: {points}. Check their names, add observations, or leave the points out.</source>
   <translation>Мережа незв’язна: жоден вимір не пов’язує ці пункти з рештою: {points}. Перевірте їхні назви, додайте виміри або вилучіть ці пункти.</translation>
  </message>
  <message>
   <location filename="../core/networks/flattening.py" />
   <source>A geocentric vector or position can be reduced to the plane only if it has all three components and is correlated with no other.</source>
   <translation>Геоцентричний вектор або положення можна редукувати на площину, лише якщо задано всі три складові й немає кореляції з іншими вимірюваннями.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>An observed coordinate needs a “sigma”.</source>
   <translation>Для виміряної координати потрібне значення «sigma».</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>A network may have {points} points and {observations} observations.</source>
   <translation>Мережа може мати до {points} пунктів і до {observations} вимірів.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>There are no observations to adjust.</source>
   <translation>Немає вимірів для вирівнювання.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>No observation has these names in its field “group”: {names}.</source>
   <translation>Жодне вимірювання не має в полі «group» цих назв: {names}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>Observation {row}: {reason}</source>
   <translation>Вимір {row}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These names are used more than once: {points}. Give each point its own.</source>
   <translation>Ці назви повторюються: {points}. Дайте кожному пункту власну.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These points have impossible coordinates: {points}.</source>
   <translation>Ці пункти мають неприпустимі координати: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These weighted points need coordinates, and their deviations in “sigma_x”, “sigma_y” or “sigma_h”: {points}.</source>
   <translation>Цим ваговим пунктам потрібні координати та їхні СКП у полях «sigma_x», «sigma_y» або «sigma_h»: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These fixed points have no coordinates: {points}.</source>
   <translation>Ці вихідні пункти не мають координат: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>One set has different directions between the same points: {points}. Give each setting of the circle its own value in the field “set”.</source>
   <translation>В одному прийомі різні напрямки між тими самими пунктами: {points}. Задайте кожній установці лімба власне значення в полі «set».</translation>
  </message>
  <message>
   <location filename="../core/networks/space.py" />
   <source>These points lie outside the CRS or the quasigeoid: {points}. Check their coordinates and their observations. Beyond the bundled quasigeoid, give a height grid or ellipsoidal heights.</source>
   <translation>Ці пункти лежать за межами СК або квазігеоїда: {points}. Перевірте їхні координати та вимірювання. За межами вбудованого квазігеоїда задайте сітку висот або геодезичні висоти.</translation>
  </message>
  <message>
   <location filename="../core/networks/space.py" />
   <source>These points have the same coordinates as a point that they sight: {points}. Correct the coordinates, or clear those of new points.</source>
   <translation>Координати цих пунктів збігаються з координатами пункту, який із них спостерігають: {points}. Виправте координати або видаліть їх у визначуваних пунктів.</translation>
  </message>
  <message>
   <location filename="../core/networks/start.py" />
   <source>The heights of these points may be undetermined, or fit in two places: {points}. Add a height difference or a zenith angle, or give them approximate heights.</source>
   <translation>Висоти цих пунктів, можливо, не визначені або мають два розв’язки: {points}. Додайте перевищення чи зенітну відстань або задайте наближені висоти.</translation>
  </message>
  <message>
   <location filename="../core/operation.py" />
   <source>The step “{second}” cannot follow “{first}”.</source>
   <translation>Крок «{second}» не може йти після кроку «{first}».</translation>
  </message>
  <message>
   <location filename="../core/operation.py" />
   <source>Point {number} ({x}, {y}): {reason}</source>
   <translation>Точка {number} ({x}, {y}): {reason}</translation>
  </message>
  <message>
   <location filename="../core/operation.py" />
   <source>The latitude is beyond 90° or the longitude beyond 360°. The two may be swapped, or the coordinates may be metres: check the source CRS.</source>
   <translation>Широта перевищує 90° або довгота — 360°. Можливо, їх переплутано або координати задано в метрах: перевірте вихідну СК.</translation>
  </message>
  <message>
   <location filename="../core/optional.py" />
   <source>This tool needs the Python package {package}. Install it and restart QGIS: on Debian or Ubuntu, apt install python3-{package}; on Windows, choose python3-{package} in the OSGeo4W installer; elsewhere, pip install {package} with the Python of QGIS.</source>
   <translation>Цей інструмент потребує пакета Python {package}. Установіть його й перезапустіть QGIS: у Debian чи Ubuntu — apt install python3-{package}; у Windows виберіть python3-{package} в інсталяторі OSGeo4W; в інших системах — pip install {package} у тому Python, який використовує QGIS.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>“{text}” is taken as {name}. If you mean {others}, write that name in full.</source>
   <translation>«{text}» сприйнято як {name}. Якщо йдеться про {others}, напишіть цю назву повністю.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>“{text}” can mean several systems or zones. Name one of them: {names}.</source>
   <translation>«{text}» може означати кілька систем або зон. Вкажіть одну з них: {names}.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>No built-in system is called “{text}”. The nearest names are: {names}.</source>
   <translation>Вбудованої системи з назвою «{text}» немає. Найближчі назви: {names}.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>There is no built-in key for “{text}”. If you have the key, add it with “Define a local system” or “Import local systems”.</source>
   <translation>Для «{text}» немає вбудованого ключа. Якщо ключ у вас є, додайте його інструментом «Задати місцеву систему» або «Імпорт місцевих систем».</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>“{text}” is not a CRS that QGIS knows, nor the name of a local system such as “MSK-50 zone 2”. “Find a coordinate system” lists the names.</source>
   <translation>«{text}» — не система координат, відома QGIS, і не назва місцевої системи на зразок «МСК-50 зона 2». Назви перелічує інструмент «Знайти систему координат».</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>“{name}” is not a local system with a transverse Mercator key.</source>
   <translation>«{name}» не є місцевою системою з ключем у поперечній проєкції Меркатора.</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Datum</source>
   <translation>Датум</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Central meridian</source>
   <translation>Осьовий меридіан</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Latitude of origin</source>
   <translation>Широта початку координат</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Scale</source>
   <translation>Масштаб</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>False northing, m</source>
   <translation>Зміщення на північ, м</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>False easting, m</source>
   <translation>Зміщення на схід, м</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Rotation of the axes, clockwise</source>
   <translation>Поворот осей за годинниковою стрілкою</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Origin: X (north), m</source>
   <translation>Початок: X (північ), м</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Origin: Y (east), m</source>
   <translation>Початок: Y (схід), м</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>MSK</source>
   <translation>МСК</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>MGGT</source>
   <translation>МГГТ</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>SK-63</source>
   <translation>СК-63</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Another list gives a key that lies {0} m away.</source>
   <translation>Ключ з іншого списку розходиться з ним на {0} м.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>The lists name it as a system on SK-95, but give it the shift of SK-42.</source>
   <translation>У списках її названо системою від СК-95, але параметри переходу наведено для СК-42.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Other lists give the false northings {0} and {1}.</source>
   <translation>В інших списках зміщення на північ дорівнює {0} і {1}.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Its shift to WGS 84 is not the state set.</source>
   <translation>Його параметри переходу до WGS 84 відрізняються від державних.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Built into Pulkovo, from unofficial public lists</source>
   <translation>Вбудований у Pulkovo, з неофіційних відкритих списків</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>The key of {name} is that of the EPSG registry, EPSG:{code}.</source>
   <translation>Ключ системи {name} взято з реєстру EPSG, EPSG:{code}.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>The key of {name} is unofficial: it comes from public lists (lists that give it: {copies}). Test it on a control point with “Check a key” before you rely on it.</source>
   <translation>Ключ системи {name} неофіційний: його взято з відкритих списків (списків із таким ключем: {copies}). Перш ніж покладатися на нього, перевірте його за контрольним пунктом інструментом «Перевірити ключ».</translation>
  </message>
  <message>
   <location filename="../core/projection/zones.py" />
   <source>There is no {width}° zone {number}: they run from 1 to {last}.</source>
   <translation>Немає зони {number} завширшки {width}°: номери йдуть від 1 до {last}.</translation>
  </message>
  <message>
   <location filename="../core/projection/zones.py" />
   <source>Zones are 6° or 3° wide, not {width}°.</source>
   <translation>Ширина зони — 6° або 3°, а не {width}°.</translation>
  </message>
  <message>
   <location filename="../core/routes.py" />
   <source>The source and the target of the transformation are the same CRS, and QGIS does not transform within one CRS. Apply it with “Transform layer”.</source>
   <translation>Вихідна й цільова СК перетворення збігаються, а в такому разі QGIS нічого не перетворює. Застосуйте його інструментом «Перерахувати шар».</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>The points of {name} disagree by up to {pixels:.0f} pixels, most of all point {number}. Check them and the file's projection.</source>
   <translation>Розбіжність точок у файлі {name} сягає {pixels:.0f} пікс., найбільша — у точки {number}. Перевірте точки та проєкцію файлу.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>The points of {name} give a mirror image. Check their coordinates.</source>
   <translation>Точки файлу {name} дають дзеркальне зображення. Перевірте їхні координати.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>Calibration file</source>
   <translation>Файл прив’язки</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>{name} is for an image of {stated} pixels, and this one has {actual}. Choose the scan that it was made for.</source>
   <translation>Файл {name} створено для зображення {stated} пікс., а це має розмір {actual}. Виберіть скан, для якого його створено.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>{name} is for {stated} pixels. The image is taken as resized to {actual}.</source>
   <translation>Файл {name} створено для розміру {stated} пікс. Прийнято, що розмір зображення змінено на {actual}.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>The points of {name} lie on one line. Add a point away from it.</source>
   <translation>Точки файлу {name} лежать на одній прямій. Додайте точку осторонь від неї.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>The scan is stitched from several passes, with a step of up to {step:.1f} mm at a seam. The parts on its two sides are placed separately.</source>
   <translation>Скан зшито з кількох частин, зсув на шві сягає {step:.1f} мм. Частини з обох боків шва прив’язано окремо.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>The seam's exact place is not visible, so a strip {width:.0f} mm wide along it may be off by that step.</source>
   <translation>Точного положення шва не видно, тому смуга завширшки {width:.0f} мм уздовж нього може бути зміщена на величину цього зсуву.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>{percent:.0f}% of the sheet's lines lie up to {largest:.1f} mm from where the fit puts them. The scan may be stitched, creased or torn there. Check the result, or scan the sheet again.</source>
   <translation>{percent:.0f}% ліній аркуша відхиляються від прив’язки на величину до {largest:.1f} мм. Можливо, там скан зшитий, пом’ятий або порваний. Перевірте результат або відскануйте аркуш знову.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>The grid was not found in a large part of the sheet, so the stated residual does not hold there. Check the result.</source>
   <translation>На значній частині аркуша сітку не знайдено, і вказана розбіжність цієї частини не стосується. Перевірте результат.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>No frame with the shape of {name} was found. The name may be wrong, a side may be missing, or the image may be no map sheet. Check the name, or give the corners. For a part of a sheet, join the parts in an image editor first, or give a calibration file.</source>
   <translation>Рамку форми аркуша {name} не знайдено. Можливо, хибна номенклатура, немає однієї зі сторін або на зображенні не аркуш карти. Перевірте номенклатуру або задайте кути. Якщо на скані частина аркуша, спершу з’єднайте частини в графічному редакторі або вкажіть файл прив’язки.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>A side of the inner frame is missing or unclear. Give the corners by hand.</source>
   <translation>Одна зі сторін внутрішньої рамки відсутня або нечітка. Задайте кути вручну.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The corners do not have the shape of {name}. Give them in the order north-west, north-east, south-east, south-west, and check the name.</source>
   <translation>Кути не відповідають формі аркуша {name}. Задайте їх по черзі: північно-західний, північно-східний, південно-східний, південно-західний — і перевірте номенклатуру.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The grid in the scan does not fit {name} with these corners. Check both.</source>
   <translation>Сітка на скані не відповідає аркушу {name} з цими кутами. Перевірте номенклатуру й кути.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The corners fit the shape of {name} poorly. Check them and the name.</source>
   <translation>Кути погано узгоджуються з формою аркуша {name}. Перевірте їх і номенклатуру.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The scan fits several sheets: {names}. Give the scale or the full name.</source>
   <translation>Скану відповідають кілька аркушів: {names}. Укажіть масштаб або повну номенклатуру.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The scan shows only about {percent}% of {name}, and that part is placed. To join it to the rest, put the scans of all the parts in one folder and make a mosaic.</source>
   <translation>На скані лише близько {percent}% аркуша {name}; цю частину прив’язано. Щоб з’єднати її з рештою, помістіть скани всіх частин в одну теку та побудуйте мозаїку.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The frame is trimmed off, so the sheet is placed by its grid, and the name {name} is confirmed only roughly. Compare the result with another map.</source>
   <translation>Рамку обрізано, тому аркуш прив’язано за сіткою, а номенклатуру {name} підтверджено лише приблизно. Порівняйте результат з іншою картою.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>Nothing in the frame or the grid shows which side is north. Check the preview.</source>
   <translation>Ні рамка, ні сітка не показують, де північ. Перевірте контрольне зображення.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The grid in the scan is not that of {name}. Check the name and the scale. If the sheet has an unusual grid, give its step, or give the corners by hand.</source>
   <translation>Сітка на скані не відповідає аркушу {name}. Перевірте номенклатуру та масштаб. Якщо аркуш має нестандартну сітку, вкажіть її крок або задайте кути вручну.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>All square plans look alike, so nothing confirms the name {name} or which side is north. Compare the coordinates in the preview with those printed at the corners.</source>
   <translation>Усі квадратні планшети виглядають однаково, тому ніщо не підтверджує ні номенклатуру {name}, ні положення півночі. Порівняйте координати на контрольному зображенні з підписаними в кутах.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>No grid confirms the name {name}, and the sheets of one row share a frame. Check the name against the one printed on the sheet.</source>
   <translation>Номенклатуру {name} не підтверджено сіткою, а рамки аркушів одного ряду однакові. Звірте її з надрукованою на аркуші.</translation>
  </message>
  <message>
   <location filename="../core/scans/layout.py" />
   <source>The frame of {name} does not fit a sheet of paper at 1:{scale}. Check the bounds and the scale.</source>
   <translation>Рамка аркуша {name} у масштабі 1:{scale} не вміщується на папері. Перевірте межі й масштаб.</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Given corners and the grid</source>
   <translation>Задані кути й сітка</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Given corners</source>
   <translation>Задані кути</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Frame and grid</source>
   <translation>Рамка й сітка</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Frame alone</source>
   <translation>Лише рамка</translation>
  </message>
  <message>
   <location filename="../core/scans/target.py" />
   <source>The target CRS tears the sheet apart. Choose another one.</source>
   <translation>Цільова СК розриває аркуш. Виберіть іншу.</translation>
  </message>
  <message>
   <location filename="../core/scans/target.py" />
   <source>The image has {width} × {height} pixels; the limit is {limit} million.</source>
   <translation>Розмір зображення — {width} × {height} пікс., межа — {limit} млн.</translation>
  </message>
  <message>
   <location filename="../core/sheets/bounded.py" />
   <source>These bounds give no frame that can be printed at this scale. Their order is south, north, west, east.</source>
   <translation>Ці межі не дають рамки, яку можна надрукувати в цьому масштабі. Їхній порядок: південь, північ, захід, схід.</translation>
  </message>
  <message>
   <location filename="../core/sheets/bounded.py" />
   <source>Give the bounds as four angles: south; north; west; east.</source>
   <translation>Задайте межі чотирма кутовими величинами: південь; північ; захід; схід.</translation>
  </message>
  <message>
   <location filename="../core/sheets/cover.py" />
   <source>That makes {count} sheets at {scale}, and the limit is {limit}. Choose a smaller area or a smaller scale.</source>
   <translation>Кількість аркушів масштабу {scale} становитиме {count}, а обмеження — {limit}. Виберіть меншу територію або дрібніший масштаб.</translation>
  </message>
  <message>
   <location filename="../core/sheets/grid.py" />
   <source>The step must be positive, and the overlap strip from 0° to 2°.</source>
   <translation>Крок має бути додатним, а смуга перекриття — від 0° до 2°.</translation>
  </message>
  <message>
   <location filename="../core/sheets/grid.py" />
   <source>The grid of {name} would be too dense. Its step must be at least {step} m.</source>
   <translation>Сітка аркуша {name} була б надто густою. Її крок має бути щонайменше {step} м.</translation>
  </message>
  <message>
   <location filename="../core/sheets/magnetic.py" />
   <source>The magnetic model IGRF-14 covers the years {first} to {last}.</source>
   <translation>Магнітна модель IGRF-14 охоплює роки з {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/magnetic.py" />
   <source>Declination is defined only for latitudes between the poles.</source>
   <translation>Схилення визначене лише для широт між полюсами.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>“{text}” is read as {taken}. It could also mean {others}.</source>
   <translation>«{text}» прочитано як {taken}. Інші можливі прочитання: {others}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>“{text}” is not the name of a sheet. {reason}</source>
   <translation>«{text}» — не номенклатура аркуша. {reason}</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>On a training map, У stands in place of the row. Find the row from the latitude that is printed at the corners, and type its letter instead of У: K is 40–44°, L is 44–48°, M is 48–52°, N is 52–56° and O is 56–60°.</source>
   <translation>На навчальній карті замість літери ряду стоїть У. Визначте ряд за широтою, підписаною в кутах рамки, і введіть його літеру замість У: K — 40–44°, L — 44–48°, M — 48–52°, N — 52–56°, O — 56–60°.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>The polar cap Z has no columns and is not divided.</source>
   <translation>Полярний аркуш Z не має колон і не ділиться.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>It is written as a sheet at {found}, not at {scale}.</source>
   <translation>Так записують аркуш масштабу {found}, а не {scale}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>There is no column “{part}”: columns run from 1 to 60.</source>
   <translation>Колони «{part}» немає: колони йдуть від 1 до 60.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>There is no row “{part}”: rows run from A to V, and Z is the polar cap.</source>
   <translation>Ряду «{part}» немає: ряди йдуть від A до V, а Z — полярний аркуш.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>There is no sheet “{part}” at {scale}: they run from {first} to {last}.</source>
   <translation>У масштабі {scale} немає аркуша «{part}»: аркуші йдуть від {first} до {last}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>The sheets {names} cannot be joined: they must touch side to side and fill a rectangle, as P-47-9,10 does.</source>
   <translation>Аркуші {names} не можна об’єднати: вони мають прилягати сторонами й заповнювати прямокутник, як P-47-9,10.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>Write a row, a column and the divisions, as in N-37, N-37-VIII or N-37-27-В-в-3.</source>
   <translation>Вкажіть ряд, колону й поділи, наприклад N-37, N-37-VIII або N-37-27-В-в-3.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plan_patterns.py" />
   <source>The pattern has no letter or numeral for {value}. Use digits.</source>
   <translation>У шаблоні немає літери чи римської цифри для числа {value}. Використайте цифри.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plan_patterns.py" />
   <source>Write the pattern with up to eight fields in braces, as in {example}.</source>
   <translation>Запишіть шаблон із полями у фігурних дужках, не більше восьми, наприклад {example}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plan_patterns.py" />
   <source>The pattern's field “{field}” cannot be used for plans of {side} m. The fields are x, y, row, column, number and part, with the side of a square that holds whole plans, as in row2000 or part1000/250.</source>
   <translation>Поле шаблону «{field}» не підходить для планшетів зі стороною {side} м. Допустимі поля x, y, row, column, number і part зі стороною квадрата, що вміщує ціле число планшетів, наприклад row2000 або part1000/250.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>This numbering counts sheets from a corner. Give the north-western corner of the first sheet, and the number of sheets in a row.</source>
   <translation>У цій нумерації аркуші відлічуються від кута. Вкажіть північно-західний кут першого аркуша та кількість аркушів у ряду.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>The corner of the first sheet must lie on whole kilometres.</source>
   <translation>Координати кута першого аркуша мають бути кратні кілометру.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>The pattern gives several plans at {scale} one name. Add a field that tells them apart, such as {example}.</source>
   <translation>За цим шаблоном кілька планшетів масштабу {scale} отримують одну номенклатуру. Додайте поле, яке їх розрізняє, наприклад {example}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>The plan at X {x:.0f}, Y {y:.0f} lies outside the numbered area. Check the corner of the first sheet and the number of sheets in a row.</source>
   <translation>Планшет із кутом X {x:.0f}, Y {y:.0f} лежить поза пронумерованою областю. Перевірте кут першого аркуша та кількість аркушів у ряду.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>Give the scale of the plans that the pattern names.</source>
   <translation>Вкажіть масштаб планшетів, для яких задано шаблон.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>“{text}” is not the name of a plan in the chosen numbering, whose names look like {example}. Write letters in Cyrillic or as numbers.</source>
   <translation>«{text}» не є номенклатурою планшета в обраній нумерації, де вона має вигляд {example}. Пишіть літери кирилицею або замінюйте їх числами.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>These names keep only the last digits of the kilometres. As the corner of the first sheet, give any point within 50 km of the plans.</source>
   <translation>У такій номенклатурі лишаються тільки останні цифри кілометрів. Як кут першого аркуша вкажіть будь-яку точку не далі 50 км від планшетів.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>There are no square plans at the scale “{text}”. The scales are: {scales}.</source>
   <translation>Планшетів прямокутного розграфлення в масштабі «{text}» немає. Можливі масштаби: {scales}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/scales.py" />
   <source>There are no sheets at the scale “{text}”. The scales are: {scales}.</source>
   <translation>Аркушів масштабу «{text}» немає. Можливі масштаби: {scales}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/sheet.py" />
   <source>There is no such sheet.</source>
   <translation>Такого аркуша немає.</translation>
  </message>
  <message>
   <location filename="../core/sheets/sheet.py" />
   <source>The polar cap Z lies in no Gauss-Krüger zone.</source>
   <translation>Полярний аркуш Z не належить до жодної зони Гаусса-Крюгера.</translation>
  </message>
  <message>
   <location filename="../core/step.py" />
   <source>{step}, reversed</source>
   <translation>{step}, у зворотному напрямку</translation>
  </message>
  <message>
   <location filename="../core/step.py" />
   <source>The point is outside the area of “{step}”.</source>
   <translation>Точка лежить поза областю дії кроку «{step}».</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>The plane transformation cannot be inverted.</source>
   <translation>Перетворення на площині не має оберненого.</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Origin in the source (north, east), m</source>
   <translation>Початок у вихідній системі (північ, схід), м</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Origin in the target (north, east), m</source>
   <translation>Початок у цільовій системі (північ, схід), м</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Plane similarity</source>
   <translation>Подібність на площині</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Turn of bearings</source>
   <translation>Поворот напрямків</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Matrix by rows, easting first</source>
   <translation>Матриця за рядками, спочатку ордината</translation>
  </message>
  <message>
   <location filename="../core/steps/differential.py" />
   <source>PROJ has no differential form: pipelines hold the exact Helmert steps instead.</source>
   <translation>У PROJ немає диференціальних формул: замість них конвеєр містить строгі перетворення Гельмерта.</translation>
  </message>
  <message>
   <location filename="../core/steps/differential.py" />
   <source>Differential form of {links}</source>
   <translation>Диференціальні формули: {links}</translation>
  </message>
  <message>
   <location filename="../core/steps/differential.py" />
   <source>The differential form holds only to 89° of latitude. Use the exact method.</source>
   <translation>Диференціальні формули придатні лише до широти 89°. Скористайтеся методом «Точний».</translation>
  </message>
  <message>
   <location filename="../core/steps/file_step.py" />
   <source>PROJ needs a file for the step “{step}”. “Export transformation” writes the pipeline together with that file.</source>
   <translation>Для кроку «{step}» PROJ потребує файлу. «Експорт перетворення» записує конвеєр разом із цим файлом.</translation>
  </message>
  <message>
   <location filename="../core/steps/file_step.py" />
   <source>PROJ cannot open {path}. Choose a path without #, commas and semicolons.</source>
   <translation>PROJ не може відкрити {path}. Виберіть шлях без знака #, ком і крапок з комою.</translation>
  </message>
  <message>
   <location filename="../core/steps/folds.py" />
   <source>{number} (vertices {0}, {1}, {2}, near {3:.8g}, {4:.8g})</source>
   <translation>{number} (вершини {0}, {1}, {2}, поблизу {3:.8g}, {4:.8g})</translation>
  </message>
  <message>
   <location filename="../core/steps/folds.py" />
   <source>Triangles that fold over: {count}. The transformation cannot be undone there, and one of their vertices is probably wrong. Counted from 0, they are: {names}.</source>
   <translation>Вивернутих трикутників: {count}. У них перетворення необоротне, і одна з їхніх вершин, імовірно, помилкова. Їхні номери, рахуючи від 0: {names}.</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>PROJ cannot run “{text}”.</source>
   <translation>PROJ не може виконати «{text}».</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>“{text}” is not the PROJ string of one projection.</source>
   <translation>«{text}» не є рядком PROJ однієї проєкції.</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>Geodetic to plane, by PROJ</source>
   <translation>З геодезичних у плоскі, через PROJ</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>Plane to geodetic, by PROJ</source>
   <translation>З плоских у геодезичні, через PROJ</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>Geodetic to geocentric</source>
   <translation>З геодезичних у геоцентричні</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>Geocentric to geodetic</source>
   <translation>З геоцентричних у геодезичні</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>The point lies deep inside the Earth, so these are not geocentric metres. Check the source CRS.</source>
   <translation>Точка лежить глибоко всередині Землі, отже, це не геоцентричні координати в метрах. Перевірте вихідну СК.</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>Ellipsoid</source>
   <translation>Еліпсоїд</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>{name} (a = {axis} m, 1/f = {flattening})</source>
   <translation>{name} (a = {axis} м, 1/f = {flattening})</translation>
  </message>
  <message>
   <location filename="../core/steps/geodetic_offset.py" />
   <source>Shift of latitude and longitude</source>
   <translation>Зсув широти й довготи</translation>
  </message>
  <message>
   <location filename="../core/steps/geoid_heights.py" />
   <source>A height grid needs positive steps, and two rows and columns.</source>
   <translation>Сітка висот повинна мати додатні кроки й щонайменше два рядки та стовпці.</translation>
  </message>
  <message>
   <location filename="../core/steps/geoid_heights.py" />
   <source>Ellipsoidal to normal heights</source>
   <translation>З геодезичних висот у нормальні</translation>
  </message>
  <message>
   <location filename="../core/steps/geoid_heights.py" />
   <source>The point is outside the height grid “{name}”, or in a gap of it.</source>
   <translation>Точка лежить поза сіткою висот «{name}» або в її прогалині.</translation>
  </message>
  <message>
   <location filename="../core/steps/grid_shift.py" />
   <source>The bounds, steps or shifts of a grid are impossible.</source>
   <translation>Межі, кроки або зсуви сітки неприпустимі.</translation>
  </message>
  <message>
   <location filename="../core/steps/grid_shift.py" />
   <source>Subgrids</source>
   <translation>Вкладені сітки</translation>
  </message>
  <message>
   <location filename="../core/steps/grid_shift.py" />
   <source>Extent</source>
   <translation>Охоплення</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Normal to ellipsoidal heights</source>
   <translation>З нормальних висот у геодезичні</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>PROJ can convert heights only by a grid on the heights' own datum.</source>
   <translation>PROJ перераховує висоти лише за сіткою на датумі самих висот.</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>The unit of heights cannot be zero.</source>
   <translation>Одиниця висот не може бути нульовою.</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Offset, m</source>
   <translation>Зсув, м</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Unit, m</source>
   <translation>Одиниця, м</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Zero level and unit of heights</source>
   <translation>Початок відліку й одиниця висот</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>The seven parameters must be finite numbers: shifts in metres, rotations in arcseconds and the scale's difference from 1 in parts per million.</source>
   <translation>Сім параметрів мають бути скінченними числами: зсуви в метрах, повороти в кутових секундах, відхилення масштабу від 1 у мільйонних частках.</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>Give three shifts, or seven parameters (ΔX ΔY ΔZ ωx ωy ωz m), or for Molodensky-Badekas those seven and X Y Z of the centre of rotation. Numbers found: {count}.</source>
   <translation>Задайте три зсуви або сім параметрів (ΔX ΔY ΔZ ωx ωy ωz m), а для методу Молоденського — Бадекаса ці сім і X Y Z центра обертання. Знайдено чисел: {count}.</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>ΔX, ΔY, ΔZ, m</source>
   <translation>ΔX, ΔY, ΔZ, м</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>ωx, ωy, ωz, ″ (coordinate frame)</source>
   <translation>ωx, ωy, ωz, ″ (поворот осей)</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>Epoch</source>
   <translation>Епоха</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>{target} → {source} (the parameters of {source} → {target}, inverted)</source>
   <translation>{target} → {source} (обернені параметри {source} → {target})</translation>
  </message>
  <message>
   <location filename="../core/steps/horizontal_helmert.py" />
   <source>Positions are computed at a height of {height:.0f} m. Z is not changed.</source>
   <translation>Планові координати обчислюються на висоті {height:.0f} м. Z не змінюється.</translation>
  </message>
  <message>
   <location filename="../core/steps/inclined_plane.py" />
   <source>Origin, north and east</source>
   <translation>Початок, північ і схід</translation>
  </message>
  <message>
   <location filename="../core/steps/inclined_plane.py" />
   <source>Inclined plane</source>
   <translation>Похила площина</translation>
  </message>
  <message>
   <location filename="../core/steps/inclined_plane.py" />
   <source>Height offset</source>
   <translation>Зсув за висотою</translation>
  </message>
  <message>
   <location filename="../core/steps/model_heights.py" />
   <source>A global model misses local detail and the offset of the height datum. For centimetres, fit a local quasigeoid to benchmarks.</source>
   <translation>Глобальна модель не враховує місцевих деталей і зсуву системи висот. Для сантиметрової точності підберіть локальний квазігеоїд за реперами.</translation>
  </message>
  <message>
   <location filename="../core/steps/motion.py" />
   <source>Epoch {start} → {end}</source>
   <translation>Епоха {start} → {end}</translation>
  </message>
  <message>
   <location filename="../core/steps/motion.py" />
   <source>Velocity X, Y, Z, m a year</source>
   <translation>Швидкість X, Y, Z, м/рік</translation>
  </message>
  <message>
   <location filename="../core/steps/motion.py" />
   <source>The station's own velocity</source>
   <translation>Власна швидкість станції</translation>
  </message>
  <message>
   <location filename="../core/steps/partial.py" />
   <source>Change of position, with Z kept</source>
   <translation>Перетворення планового положення без зміни Z</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>A transverse Mercator projection needs finite parameters, a scale near 1 and a latitude of origin within 90°.</source>
   <translation>Для поперечної проєкції Меркатора потрібні скінченні параметри, масштаб близько 1 і широта початку координат у межах 90°.</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>Geodetic to transverse Mercator plane</source>
   <translation>З геодезичних на площину поперечної проєкції Меркатора</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>Transverse Mercator plane to geodetic</source>
   <translation>З площини поперечної проєкції Меркатора в геодезичні</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>The point is more than 3900 km from the central meridian {meridian}. Check the CRS and its zone.</source>
   <translation>Точка віддалена від осьового меридіана {meridian} більш ніж на 3900 км. Перевірте СК та її зону.</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>The triangles do not fit the vertices, or the vertices do not fit the CRS.</source>
   <translation>Трикутники не відповідають вершинам, або вершини не відповідають СК.</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>Points</source>
   <translation>Пункти</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>Triangles</source>
   <translation>Трикутники</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>The point is outside the triangulation, which is never extrapolated. Fit it to common points that surround the work.</source>
   <translation>Точка лежить поза тріангуляцією, за межі якої екстраполяція не виконується. Побудуйте її за спільними пунктами, що оточують район робіт.</translation>
  </message>
  <message>
   <location filename="../core/steps/unreferenced.py" />
   <source>Coordinates without a CRS, taken as geocentric</source>
   <translation>Координати без СК, прийняті за геоцентричні</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>The working boundary has no polygon.</source>
   <translation>У робочій межі немає жодного полігона.</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>Working boundary</source>
   <translation>Робоча межа</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>The point is outside the working boundary of the digital model, where the model is not reliable. Build a model for this area.</source>
   <translation>Точка лежить поза робочою межею цифрової моделі, де модель ненадійна. Побудуйте модель для цього району.</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>The model has a working boundary, which PROJ and other programs cannot keep to. There it also acts beyond the boundary, where it is less reliable.</source>
   <translation>Модель має робочу межу, якої PROJ та інші програми дотримуватися не вміють. У них модель діє й за межею, де вона менш надійна.</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Index</source>
   <translation>Індекс</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Mark</source>
   <translation>Марка</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Centre number</source>
   <translation>Номер центра</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Centre type</source>
   <translation>Тип центра</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Class</source>
   <translation>Клас</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Quasigeoid height</source>
   <translation>Висота квазігеоїда</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Geocentric X</source>
   <translation>Геоцентрична X</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Geocentric Y</source>
   <translation>Геоцентрична Y</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Geocentric Z</source>
   <translation>Геоцентрична Z</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Velocity along X, m a year</source>
   <translation>Швидкість за X, м/рік</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Velocity along Y, m a year</source>
   <translation>Швидкість за Y, м/рік</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Velocity along Z, m a year</source>
   <translation>Швидкість за Z, м/рік</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>RMS error in plan, m</source>
   <translation>СКП у плані, м</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>RMS error in height, m</source>
   <translation>СКП за висотою, м</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Sheet of 1:200 000</source>
   <translation>Аркуш 1:200 000</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Note</source>
   <translation>Примітка</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Theodolite traverse</source>
   <translation>Теодолітний хід</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>2nd grade</source>
   <translation>Полігонометрія 2-го розряду</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>1st grade</source>
   <translation>Полігонометрія 1-го розряду</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>4th class</source>
   <translation>Полігонометрія 4-го класу</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Technical levelling</source>
   <translation>Технічне нівелювання</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class IV</source>
   <translation>IV клас</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class III</source>
   <translation>III клас</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class II</source>
   <translation>II клас</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class I</source>
   <translation>I клас</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>SGS-1</source>
   <translation>СГС-1</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>VGS</source>
   <translation>ВГС</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>FAGS</source>
   <translation>ФАГС</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Exact (Karney)</source>
   <translation>Точний (Карні)</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Schreiber</source>
   <translation>Спосіб Шрейбера</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Gauss mid-latitude</source>
   <translation>Спосіб Гаусса із середніми аргументами</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Runge-Kutta-Merson</source>
   <translation>Метод Рунге-Кутти-Мерсона</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Runge-Kutta-England</source>
   <translation>Метод Рунге-Кутти-Інгленда</translation>
  </message>
  <message>
   <location filename="../core/survey/levelling.py" />
   <source>The section {start}–{end} needs two points, a length and a height difference.</source>
   <translation>Для секції {start}–{end} потрібні дві точки, довжина й перевищення.</translation>
  </message>
  <message>
   <location filename="../core/survey/levelling.py" />
   <source>A line begins at {name}, which has no height. Give it one.</source>
   <translation>Хід починається з пункту {name}, який не має висоти. Задайте її.</translation>
  </message>
  <message>
   <location filename="../core/survey/levelling.py" />
   <source>The line passes {name} twice. Split it there, or use “Adjust network”.</source>
   <translation>Хід двічі проходить через {name}. Розділіть його в цій точці або скористайтеся інструментом «Вирівняти мережу».</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Exact</source>
   <translation>Точний</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Class 1 formulas</source>
   <translation>Формули 1 класу</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Class 2 formulas</source>
   <translation>Формули 2 класу</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Class 3–4 formulas</source>
   <translation>Формули 3–4 класів</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>The distance does not fit the heights of its ends.</source>
   <translation>Відстань не узгоджується з висотами кінців лінії.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>A point has no height, which is needed to reduce from or to the ground.</source>
   <translation>Пункт не має висоти, а вона потрібна для редукування із земної поверхні або на неї.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>A point has an impossible height.</source>
   <translation>Пункт має неприпустиму висоту.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>Two of the points have the same coordinates.</source>
   <translation>Два пункти мають однакові координати.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>Reductions to and from the plane need points in a Gauss-Krüger or other transverse Mercator CRS, in metres. Transform the points first.</source>
   <translation>Для редукування на площину та з площини пункти мають бути в проєкції Гаусса-Крюгера або іншій поперечній проєкції Меркатора, у метрах. Спершу перетворіть пункти.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>{name} has an angle, but no point from which it is turned. Add that point in the row above, with its coordinates or with the bearing that leads from it.</source>
   <translation>На пункті {name} є кут, але немає пункту, від якого його виміряно. Додайте цей пункт рядком вище, з його координатами або з дирекційним кутом від нього.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The point {name} already has other coordinates.</source>
   <translation>Пункт {name} уже має інші координати.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>A traverse needs at least two points.</source>
   <translation>У ході має бути щонайменше дві точки.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The traverse begins at {name}, which has no coordinates. Give its x and y.</source>
   <translation>Хід починається з пункту {name}, який не має координат. Задайте його x і y.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The side from {name} to the next point needs a distance above zero.</source>
   <translation>Для сторони від {name} до наступної точки потрібна довжина, більша за нуль.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The station {name} has no angle.</source>
   <translation>На станції {name} немає кута.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>{name} has given coordinates or a given bearing, but lies inside the traverse. Clear them, split the traverse there, or use “Adjust network”.</source>
   <translation>Для пункту {name} задано координати або дирекційний кут, але він лежить усередині ходу. Вилучіть їх, розділіть хід у цій точці або скористайтеся інструментом «Вирівняти мережу».</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The traverse passes {name} twice. Split it there, or use “Adjust network”.</source>
   <translation>Хід двічі проходить через {name}. Розділіть його в цій точці або скористайтеся інструментом «Вирівняти мережу».</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>{first} and {second} have the same coordinates, and so give no bearing.</source>
   <translation>Пункти {first} і {second} мають однакові координати, тому не задають дирекційний кут.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>Nothing orients the traverse. Give the bearing of its first side, or put a known point that is sighted from its first station in the row above.</source>
   <translation>Хід не орієнтовано. Задайте дирекційний кут першої сторони або додайте рядком вище вихідний пункт, на який візували з першої станції.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Spherical trigonometry</source>
   <translation>Сферична тригонометрія</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Legendre's theorem</source>
   <translation>Теорема Лежандра</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Additaments</source>
   <translation>Спосіб адитаментів</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>The angles do not make a triangle. Give two or three of them, in degrees.</source>
   <translation>Кути не утворюють трикутника. Задайте два або три кути в градусах.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>The sides do not make a triangle: one is too long for the other two.</source>
   <translation>Сторони не утворюють трикутник: одна не коротша за суму двох інших.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Too few sides are known: a triangle needs one side and its angles, or three sides. A side passes between triangles that name the same two points.</source>
   <translation>Відомо замало сторін: для трикутника потрібні одна сторона й кути або три сторони. Сторона передається між трикутниками, у яких названо ті самі два пункти.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>The corners of a triangle must be different points.</source>
   <translation>Вершини трикутника мають бути різними пунктами.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Each side, given or found, must be from 1 mm to 1000 km long.</source>
   <translation>Довжина кожної сторони, заданої чи обчисленої, має бути від 1 мм до 1000 км.</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>The projection is on the ellipsoid “{other}”, but the datum “{datum}” is on “{own}”. Make the projection with the datum's ellipsoid.</source>
   <translation>Проєкцію задано на еліпсоїді «{other}», а систему «{datum}» — на еліпсоїді «{own}». Задайте проєкцію на еліпсоїді цієї системи.</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>Plane without a datum</source>
   <translation>Площина без датума</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>“{name}” is not tied to the Earth. Set the layer's CRS, or give a transformation file fitted to common points.</source>
   <translation>Систему «{name}» не прив’язано до Землі. Задайте СК шару або файл перетворення, підібраного за спільними пунктами.</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>No link is known between the heights “{source}” and “{target}”. Give a height grid or a site calibration, or choose never to change Z.</source>
   <translation>Зв’язок між системами висот «{source}» і «{target}» невідомий. Укажіть сітку висот або калібрування ділянки чи виберіть «Ніколи не змінювати Z».</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>Both ends of the transformation have the same CRS, so it is applied forward, as it was made. To undo it, choose the direction “Backward”.</source>
   <translation>Вихідна й цільова СК перетворення збігаються, тому його застосовано в прямому напрямку, як було створено. Для повернення виберіть напрямок «Зворотний».</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>The steps of the transformation do not fit its two CRSs.</source>
   <translation>Кроки перетворення не відповідають двом його СК.</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>The transformation was fitted to geocentric coordinates without a CRS, so it needs all three of them. Choose “Z is ellipsoidal”.</source>
   <translation>Перетворення підібрано за геоцентричними координатами без СК, тому воно потребує всіх трьох координат. Виберіть «Z — геодезична висота».</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>The transformation leads from “{start}” to “{end}”, but the job is from “{source}” to “{target}”. Choose CRSs on its datums, or another file.</source>
   <translation>Перетворення задає перехід від «{start}» до «{end}», а потрібно від «{source}» до «{target}». Виберіть СК на його датумах або інший файл.</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>Both ends of the transformation are on “{datum}”, so the CRSs do not tell which way to apply it. Choose the direction.</source>
   <translation>Обидві системи перетворення задано на датумі «{datum}», тому за СК не визначити, у який бік його застосовувати. Виберіть напрямок.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/bank/catalogues.py" />
   <source>Point banks (*.gpkg)</source>
   <translation>Банки пунктів (*.gpkg)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/bank/catalogues.py" />
   <source>This deletes for good: {names}. Points in all: {count}.</source>
   <translation>Буде видалено безповоротно: {names}. Усього пунктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>Compare the known transformations and those in your library, and choose one</source>
   <translation>Порівняти відомі перетворення та перетворення з вашої бібліотеки й вибрати одне</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>Datum transformations</source>
   <translation>Перетворення датума</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>Distances are taken at latitude {0:.3f}°, longitude {1:.3f}°.</source>
   <translation>Розбіжності обчислено для широти {0:.3f}°, довготи {1:.3f}°.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>No transformation is known between these datums at this place.</source>
   <translation>Для цього місця не відомо жодного перетворення між цими датумами.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Code</source>
   <translation>Код</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Accuracy, m</source>
   <translation>Точність, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>From the default, m</source>
   <translation>Розбіжність, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Area of use</source>
   <translation>Область застосування</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Remark</source>
   <translation>Примітка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Used by default</source>
   <translation>Застосовується типово</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>From your library.</source>
   <translation>З вашої бібліотеки.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/derived.py" />
   <source>The CRS “{name}” is not supported. Use one in degrees from Greenwich, a projected one or a geocentric one in metres.</source>
   <translation>СК «{name}» не підтримується. Використайте СК у градусах від Гринвіча, плоску або геоцентричну в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/extents.py" />
   <source>Sheet {sheet}, bounded by the meridians and parallels of {datum}.</source>
   <translation>Аркуш {sheet}, обмежений меридіанами й паралелями датума {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>It is not a grid of horizontal shifts in PROJ's GeoTIFF form, which has the type HORIZONTAL_OFFSET and bands for the latitude and the longitude.</source>
   <translation>Це не сітка планових поправок у форматі GeoTIFF для PROJ: така сітка має тип HORIZONTAL_OFFSET і канали для широти й довготи.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>The grid has more than {count} nodes.</source>
   <translation>У сітці понад {count} вузлів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>Some nodes of the grid have no value.</source>
   <translation>У деяких вузлах сітки немає значень.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>The GeoTIFF file is damaged, or its grid is not a regular one.</source>
   <translation>Файл GeoTIFF пошкоджено, або його сітка нерегулярна.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/heights.py" />
   <source>{grid} (the grid's file is not found)</source>
   <translation>{grid} (файл сітки не знайдено)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>Only Z is converted. The field “{name}” still holds the old heights.</source>
   <translation>Перераховується лише Z. У полі «{name}» залишаються попередні висоти.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>The layer has no Z, and the heights in its field “{name}” are not converted. Use “Convert heights” on that field.</source>
   <translation>У шарі немає Z, а висоти в його полі «{name}» не перераховуються. Застосуйте до цього поля інструмент «Перерахувати висоти».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>The heights in a drawing are not converted, because its labels would no longer match them. To convert Z, write the drawing to a GeoPackage with “Transform layer”.</source>
   <translation>Висоти в кресленні не перераховуються, бо підписи перестали б їм відповідати. Щоб перерахувати Z, запишіть креслення в GeoPackage інструментом «Перерахувати шар».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>The values of the cells are not converted. If this raster is a DEM, convert its heights with “Convert heights of a raster”.</source>
   <translation>Значення комірок не перераховуються. Якщо цей растр — ЦМР, перерахуйте його висоти інструментом «Перерахувати висоти растра».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>It is not a MapInfo line, a PROJ string or WKT.</source>
   <translation>Це не рядок MapInfo, не рядок PROJ і не WKT.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>The PROJ parameter “{text}” is unknown or repeated.</source>
   <translation>Параметр PROJ «{text}» невідомий або повторюється.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>The PROJ string names no ellipsoid.</source>
   <translation>У рядку PROJ не вказано еліпсоїд.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>The key's ellipsoid is not that of {datum}.</source>
   <translation>Еліпсоїд ключа не збігається з еліпсоїдом {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>“{name}” is not a projected CRS.</source>
   <translation>«{name}» не є плоскою СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>A PROJ string cannot hold a rotated key. Choose another format.</source>
   <translation>Ключ із поворотом не можна записати рядком PROJ. Виберіть інший формат.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Find an MSK or a zone of SK-63 by its name or its region</source>
   <translation>Знайти МСК або зону СК-63 за назвою чи регіоном</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Find a coordinate system</source>
   <translation>Знайти систему координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>MSK-50, Moscow Oblast, Kazan, SK-63 W…</source>
   <translation>МСК-50, СК-63 X…</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Region</source>
   <translation>Регіон</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Check a key</source>
   <translation>Перевірити ключ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>in doubt</source>
   <translation>під сумнівом</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>No built-in system matches the search.</source>
   <translation>Жодна вбудована система не відповідає запиту.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>“{text}” is neither a file nor the name of a transformation in your library. The library has: {names}.</source>
   <translation>«{text}» — не файл і не назва перетворення з вашої бібліотеки. У бібліотеці є: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Keep in the library under this name</source>
   <translation>Зберегти в бібліотеці під назвою</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Tools then offer the transformation for these two systems.</source>
   <translation>Після цього інструменти пропонуватимуть перетворення для цих двох систем.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Comment for the library</source>
   <translation>Коментар для бібліотеки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>The transformation is kept in the library as “{name}”.</source>
   <translation>Перетворення збережено в бібліотеці під назвою «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Your library has transformations for these systems: {names}. To use one, give its name as the transformation file.</source>
   <translation>У вашій бібліотеці є перетворення для цих систем: {names}. Щоб застосувати одне з них, вкажіть його назву замість файлу перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/local_systems.py" />
   <source>Cannot read the sources of the local systems from {path}. {reason}</source>
   <translation>Не вдається прочитати джерела місцевих систем із {path}. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/local_systems.py" />
   <source>The notes on where your local systems came from were damaged, and have been set aside as {path}. The systems themselves still work. To restore the notes, import your lists of keys again.</source>
   <translation>Записи про джерела ваших місцевих систем пошкоджено й відкладено у файл {path}. Самі системи й далі працюють. Щоб відновити записи, знову імпортуйте ваші списки ключів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/local_systems.py" />
   <source>Cannot use QGIS's database of user CRSs, {path}. Check that it is writable.</source>
   <translation>База користувацьких СК QGIS недоступна: {path}. Перевірте, чи дозволено запис до неї.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/lookup.py" />
   <source>“{name}” cannot be written as a CRS.</source>
   <translation>«{name}» не можна записати як СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>Several of your local systems are called “{text}”: {names}. Give the code.</source>
   <translation>Назву «{text}» мають кілька ваших місцевих систем: {names}. Вкажіть код.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>The key of {name} is in doubt. {reason}</source>
   <translation>Ключ системи {name} викликає сумніви. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>Your own local system “{name}” is used instead of the built-in key of that name.</source>
   <translation>Замість вбудованого ключа з цією назвою використано вашу місцеву систему «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>The two disagree by about {metres:.3f} m.</source>
   <translation>Вони розходяться приблизно на {metres:.3f} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/needed_heights.py" />
   <source>The layer's CRS states “{own}”, but the heights are used as “{needed}”. If the CRS is right, run “Convert heights” first.</source>
   <translation>У системі координат шару зазначено «{own}», але висоти використано як «{needed}». Якщо система координат правильна, спочатку виконайте «Перерахувати висоти».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/needed_heights.py" />
   <source>The layer has “{own}”. They are used as “{needed}”, without a conversion.</source>
   <translation>Висоти шару: «{own}». Їх використано як «{needed}», без перерахунку.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/needed_heights.py" />
   <source>The layer has “{own}”. For the computation they are converted to “{needed}”.</source>
   <translation>Висоти шару: «{own}». Для обчислень їх перераховано в «{needed}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Transformation files (*.pulkovo.json *.json)</source>
   <translation>Файли перетворень (*.pulkovo.json *.json)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Source CRS, if not the layer's own</source>
   <translation>Вихідна СК, якщо відрізняється від СК шару</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Transformation file</source>
   <translation>Файл перетворення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>A file, or a name from your library. It is used instead of the state parameters, in whichever direction fits the CRSs.</source>
   <translation>Файл або назва з вашої бібліотеки. Застосовується замість державних параметрів, у тому напрямку, що відповідає системам координат.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>As the CRSs imply</source>
   <translation>Визначити за СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Forward</source>
   <translation>Прямий</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Backward</source>
   <translation>Зворотний</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Direction of the file</source>
   <translation>Напрямок застосування файлу</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Parameter set</source>
   <translation>Набір параметрів</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Datum transformation</source>
   <translation>Перетворення датума</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>A code such as EPSG:1331, as “Compare datum transformations” lists them.</source>
   <translation>Код на зразок EPSG:1331 зі списку інструмента «Порівняти перетворення датума».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Seven parameters: ΔX ΔY ΔZ (m), ωx ωy ωz (″), m (ppm)</source>
   <translation>Сім параметрів: ΔX ΔY ΔZ (м), ωx ωy ωz (″), m (ppm)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>From the source datum to the target datum. Three shifts alone will do. For Molodensky-Badekas, add X, Y and Z of the centre of rotation.</source>
   <translation>Від вихідного датума до цільового. Достатньо й трьох зсувів. Для методу Молоденського — Бадекаса додайте X, Y і Z центра обертання.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Coordinate frame (GOST, MapInfo)</source>
   <translation>Поворот осей, coordinate frame (ГОСТ, MapInfo)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Position vector (towgs84)</source>
   <translation>Поворот вектора, position vector (towgs84)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Convention of the rotations</source>
   <translation>Правило знаків кутів повороту</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Method</source>
   <translation>Метод</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Differential form</source>
   <translation>Диференціальні формули</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Source CRS</source>
   <translation>Вихідна СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Target CRS</source>
   <translation>Цільова СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Choose only one of a transformation file, typed parameters, a parameter set and a datum transformation's code.</source>
   <translation>Виберіть щось одне: файл перетворення, введені параметри, набір параметрів або код перетворення датума.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Typed by the user</source>
   <translation>Введено користувачем</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>The alternative parameter set is for SK-95, and neither CRS is on it.</source>
   <translation>Альтернативний набір параметрів призначено для СК-95, але жодна з двох СК на ній не ґрунтується.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>The registry has a regional transformation that claims to be more accurate: {link}. If your data lie in that area, you can give its code in “{label}”.</source>
   <translation>У реєстрі є регіональне перетворення з вищою заявленою точністю: {link}. Якщо ваші дані лежать на цій території, його код можна вказати в полі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>As the CRS or the layer states</source>
   <translation>Як указано в системі координат або шарі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Ellipsoidal heights on the CRS's datum</source>
   <translation>Геодезичні висоти над еліпсоїдом СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>GNSS receivers give ellipsoidal heights; phones and drones usually give EGM96 ones.</source>
   <translation>Приймачі ГНСС дають геодезичні висоти; телефони та дрони зазвичай дають висоти над EGM96.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Source heights</source>
   <translation>Вихідні висоти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Target heights</source>
   <translation>Цільові висоти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Keep Z, unless both the source and the target state their heights</source>
   <translation>Зберігати Z, якщо систему висот не зазначено і для вихідної, і для цільової системи</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Z is ellipsoidal, unless other heights are stated</source>
   <translation>Z — геодезична висота, якщо не вказано інше</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Never change Z</source>
   <translation>Ніколи не змінювати Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>What to do with Z</source>
   <translation>Що робити із Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>A raster of the quasigeoid, such as a fitted one. It turns ellipsoidal heights into normal ones, or back, in place of the bundled EGM2008.</source>
   <translation>Растр квазігеоїда, наприклад побудованого за реперами. За ним геодезичні висоти перераховуються в нормальні й назад замість вбудованої EGM2008.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Height grid</source>
   <translation>Сітка висот</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Nothing states what kind of height Z is now. Choose it in “{label}”.</source>
   <translation>Ніде не вказано, у якій системі висот задано Z. Виберіть її в параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>The input has no Z, so there are no heights to convert.</source>
   <translation>У вихідних даних немає Z, тому висоти не перераховуються.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>“{name}” has no ellipsoid. Choose other heights in “{label}”.</source>
   <translation>«{name}» не має еліпсоїда. Виберіть інші висоти в параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/places.py" />
   <source>Without a CRS it is read as longitude, latitude.</source>
   <translation>Без СК читається як довгота, широта.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/places.py" />
   <source>The rough place is not on the Earth. Click it on a map that has a CRS.</source>
   <translation>Приблизне місце не лежить на Землі. Вкажіть його на карті, що має СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} and the northing {northing} look swapped: surveyors' X is the northing, but a geometry holds the easting first. Swap X and Y.</source>
   <translation>Схоже, ординату {easting} й абсцису {northing} переплутано: у геодезії X спрямовано на північ, а в геометрії першою йде східна координата. Поміняйте X і Y місцями.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} has no zone number. It fits {crs}.</source>
   <translation>В ординаті {easting} немає номера зони. Їй відповідає {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} has a zone number. It fits {crs}.</source>
   <translation>В ординаті {easting} є номер зони. Їй відповідає {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} is of another zone. It fits {crs}.</source>
   <translation>Ордината {easting} належить до іншої зони. Їй відповідає {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} belongs to {crs}. Choose that zone, or run “Split layer by zone” if the layer mixes zones.</source>
   <translation>Ордината {easting} належить до системи {crs}. Виберіть цю зону або, якщо в шарі змішано зони, запустіть «Розділити шар за зонами».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>Latitude {latitude:.2f}°, longitude {longitude:.2f}° is far outside the area of use of {name}. Check the CRS: local coordinates may be labelled as state ones. The stated accuracy does not hold there.</source>
   <translation>Точка із широтою {latitude:.2f}° і довготою {longitude:.2f}° лежить далеко поза областю застосування {name}. Перевірте СК: можливо, місцеві координати позначено як державні. Зазначена точність там не забезпечується.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The data lie farther from the common points of the transformation than those lie from one another, so its stated accuracy does not hold. Check that it is the right file, or fit one to points round the data.</source>
   <translation>Дані віддалені від спільних пунктів перетворення більше, ніж ті один від одного, тому заявлена точність не забезпечена. Перевірте, чи той це файл, або підберіть перетворення за пунктами навколо даних.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>Its Z of {value} is a mark for a missing height. Such marks are not converted, here or in any other feature.</source>
   <translation>Значення Z {value} позначає відсутність висоти. Такі значення не перераховуються ні тут, ні в інших об’єктах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} is outside the zone of {crs}.</source>
   <translation>Ордината {easting} лежить поза зоною системи {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>Accept eastings outside the zone</source>
   <translation>Допускати ординати поза зоною</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>For a zone that is extended on purpose, over 500 km from its meridian.</source>
   <translation>Для зони, навмисно розширеної більш ніж на 500 км від осьового меридіана.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>{problem} If the zone is extended on purpose, switch on “{label}”.</source>
   <translation>{problem} Якщо зону розширено навмисно, увімкніть «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>no CRS</source>
   <translation>без СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>Custom CRS</source>
   <translation>Користувацька СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>The CRS names no datum, and none is assumed for it.</source>
   <translation>У СК не вказано датум, і жоден датум їй не приписується.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>“{text}” is not a CRS that QGIS knows.</source>
   <translation>СК «{text}» невідома QGIS.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>The CRS “{name}” is not supported. Use one in degrees, a projected one or a geocentric one in metres.</source>
   <translation>Система координат «{name}» не підтримується. Використайте систему в градусах, проєкцію або геоцентричну систему в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/zone_choice.py" />
   <source>The eastings begin with {zone}, so the coordinates are taken in {name}.</source>
   <translation>Ординати починаються з {zone}, тому координати прийнято в системі {name}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/zone_choice.py" />
   <source>No zone was named, so {name} is taken: its central meridian is nearest to the data. Official zones follow the borders of districts, so check it against your documents.</source>
   <translation>Зону не вказано, тому взято {name}: її осьовий меридіан найближчий до даних. Офіційні зони йдуть межами районів, тому звірте її зі своїми документами.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>These points are paired by index, but their names differ: {names}. Check them.</source>
   <translation>Ці пункти зіставлено за індексом, але їхні назви різняться: {names}. Перевірте їх.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>The points are paired by the order of rows, but these names stand in different rows of the two layers: {names}. Check the order, or pair by name.</source>
   <translation>Пункти зіставлено за порядком рядків, але ці назви стоять у двох шарах у різних рядках: {names}. Перевірте порядок або зіставляйте за назвами.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Unmatched names: {count} ({names}).</source>
   <translation>Назв без пари: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Duplicate names, which cannot be matched: {count} ({names}).</source>
   <translation>Повторюваних назв, які неможливо зіставити: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Duplicate points, each used once: {count} ({names}).</source>
   <translation>Повторюваних пунктів, узятих по одному разу: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Features without a name: {count} ({names}).</source>
   <translation>Об’єктів без назви: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Features that are not single points: {count} ({names}).</source>
   <translation>Об’єктів, що не є окремими точками: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>These names look alike but differ in alphabet (Cyrillic or Latin), case, spacing or leading zeros, and are not matched: {names}. Make them equal if they should be.</source>
   <translation>Ці назви схожі, але різняться абеткою (кирилиця чи латиниця), регістром, пробілами або початковими нулями, тож їх не зіставлено: {names}. Якщо це ті самі пункти, запишіть назви однаково.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>By name</source>
   <translation>За назвами</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>By the order of rows</source>
   <translation>За порядком рядків</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>To pair points by the order of rows, both layers need as many rows: “{source}” has {first}, and “{target}” has {second}.</source>
   <translation>Для зіставлення за порядком рядків в обох шарах має бути порівну рядків: у «{source}» їх {first}, а в «{target}» — {second}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>“{text}” is none of “plan”, “height” and “both”.</source>
   <translation>«{text}» — не «план», не «висота» й не «обидва».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points in the source system</source>
   <translation>Пункти у вихідній системі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Their name field</source>
   <translation>Поле назв</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>The same points in the target system</source>
   <translation>Ті самі пункти в цільовій системі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points to exclude</source>
   <translation>Пункти, які слід виключити</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Names, separated by semicolons.</source>
   <translation>Назви через крапку з комою.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A field of the source points. Anything but empty, 0, “false” or “no” means yes.</source>
   <translation>Поле шару пунктів у вихідній системі. Будь-яке значення, крім порожнього, 0, «false», «no» чи «ні», означає «так».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of excluded points</source>
   <translation>Поле виключених пунктів</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of check points</source>
   <translation>Поле контрольних пунктів</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Pair the points</source>
   <translation>Зіставляти пункти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A field of the source points. A point twice as accurate has 4 times the weight.</source>
   <translation>Поле шару пунктів у вихідній системі. Удвічі точніший пункт має в 4 рази більшу вагу.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of weights</source>
   <translation>Поле ваг</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Centre numbers of the source</source>
   <translation>Номери центрів у вихідній системі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Centre numbers of the target</source>
   <translation>Номери центрів у цільовій системі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>GNSS points that the site's list does not have, and that are not used: {names}.</source>
   <translation>Точки ГНСС, яких немає в каталозі ділянки і які не використовуються: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Both layers are from a point bank, and are paired by index and centre number.</source>
   <translation>Обидва шари взято з банку пунктів і зіставлено за індексом та номером центра.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Too few common points: no name occurs in both “{source}” and “{target}”. Check the layers and their name fields.</source>
   <translation>Замало спільних пунктів: у «{source}» і «{target}» немає однакових назв. Перевірте шари та їхні поля назв.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A layer of points, or a table in a text file or a workbook.</source>
   <translation>Точковий шар або таблиця в текстовому файлі чи книзі.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>GNSS points</source>
   <translation>Пункти ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>CRS of the GNSS points, if not the layer's own</source>
   <translation>СК пунктів ГНСС, якщо її не задано в шарі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>The same points on the site</source>
   <translation>Ті самі пункти в системі ділянки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>For example, MSK-50 zone 2. Leave it empty for a site grid whose key is unknown.</source>
   <translation>Наприклад, МСК-50 зона 2. Для умовної системи з невідомим ключем залиште порожнім.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>CRS of the site, if not the layer's own</source>
   <translation>СК ділянки, якщо її не задано в шарі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points that serve for plan only</source>
   <translation>Пункти лише для плану</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points that serve for height only</source>
   <translation>Пункти лише для висоти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Name field of the GNSS points</source>
   <translation>Поле назв точок ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Name field of the site points</source>
   <translation>Поле назв пунктів ділянки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A field of the GNSS points that holds “plan”, “height” or “both”.</source>
   <translation>Поле пунктів ГНСС зі значеннями «план», «висота» або «обидва».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of what each point serves for</source>
   <translation>Поле призначення пункту</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of ellipsoidal heights, instead of Z</source>
   <translation>Поле геодезичних висот, замість Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of site heights, instead of Z</source>
   <translation>Поле висот ділянки замість Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>The table “{name}” has no coordinates that can be read. Use a layer of points, or a text file or workbook with columns such as X and Y, or latitude and longitude.</source>
   <translation>У таблиці «{name}» немає координат, які можна прочитати. Візьміть точковий шар або текстовий файл чи книгу зі стовпцями X і Y або широтою й довготою.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>“{layer}”: the names of the points are read from the field “{field}”.</source>
   <translation>«{layer}»: назви пунктів узято з поля «{field}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>These names in “{label}” are not among the common points: {names}.</source>
   <translation>Цих назв із «{label}» немає серед спільних пунктів: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Common points used: {used}. Check points: {checks}. Excluded: {excluded}.</source>
   <translation>Використано спільних пунктів: {used}. Контрольних: {checks}. Виключено: {excluded}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Error of unit weight σ₀: {metres} m.</source>
   <translation>СКП одиниці ваги σ₀: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the misclosures in plan: {metres} m.</source>
   <translation>СКП за нев’язками в плані: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the residuals in plan: {metres} m.</source>
   <translation>СКП за залишковими розбіжностями в плані: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the check points in plan: {metres} m.</source>
   <translation>СКП контрольних пунктів у плані: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A position is flagged if its error exceeds {metres} m.</source>
   <translation>Планове положення позначається як помилкове, якщо похибка більша за {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A point is flagged if its residual north or east exceeds {metres} m.</source>
   <translation>Пункт позначається як помилковий, якщо розбіжність на північ або на схід більша за {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the residuals in height: {metres} m.</source>
   <translation>СКП за залишковими розбіжностями висот: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the check points in height: {metres} m.</source>
   <translation>СКП контрольних пунктів за висотою: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A height is flagged if its error exceeds {metres} m.</source>
   <translation>Висота позначається як помилкова, якщо похибка більша за {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Points on the edge of the model, which have no misclosure: {count}.</source>
   <translation>Пунктів на краю моделі, для яких немає нев’язки: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Heights are left out of the fit, and the transformation keeps Z.</source>
   <translation>Висоти не беруть участі в підборі, і перетворення не змінює Z.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Heights are fitted too, but the layers do not state what kind they are. The transformation leaves Z alone unless you choose “Z is ellipsoidal”.</source>
   <translation>Висоти теж беруть участь у підборі, але в шарах не зазначено, які вони. Перетворення не змінює Z, доки не вибрано «Z — геодезична висота».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Parameter</source>
   <translation>Параметр</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Value</source>
   <translation>Значення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Standard error</source>
   <translation>СКП</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>On a small area the geocentric parameters are strongly correlated. Use them only as a whole set, and only in that area. The topocentric parameters show how the two systems really differ.</source>
   <translation>На малій території геоцентричні параметри сильно корельовані. Застосовуйте їх лише повним набором і лише на цій території. Справжню відмінність двох систем показують топоцентричні параметри.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Misclosures</source>
   <translation>Нев’язки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Residuals</source>
   <translation>Залишкові розбіжності</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A misclosure is a point's target position minus the position given by a model that is built without this point.</source>
   <translation>Нев’язка — це положення пункту в цільовій системі мінус положення за моделлю, побудованою без цього пункту.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A residual is a point's target position minus its transformed one.</source>
   <translation>Залишкова розбіжність — положення пункту в цільовій системі мінус перетворене положення.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged points, the worst first</source>
   <translation>Позначені пункти, починаючи з найгіршого</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A blunder distorts the residuals of its neighbours, so these residuals are computed without the worst points.</source>
   <translation>Груба помилка спотворює розбіжності сусідніх пунктів, тому тут їх обчислено без найгірших пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>North, m</source>
   <translation>Північ, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>East, m</source>
   <translation>Схід, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Source</source>
   <translation>Джерело</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Target</source>
   <translation>Ціль</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Left out</source>
   <translation>Пропущено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Layer</source>
   <translation>Шар</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Feature</source>
   <translation>Об’єкт</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Reason</source>
   <translation>Причина</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Looks like</source>
   <translation>Схоже на</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Check point</source>
   <translation>Контрольний пункт</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Excluded</source>
   <translation>Виключено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged</source>
   <translation>Позначено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Plan only</source>
   <translation>Лише план</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Height only</source>
   <translation>Лише висота</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged in plan</source>
   <translation>Позначено у плані</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged in height</source>
   <translation>Позначено за висотою</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Up, m</source>
   <translation>Угору, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Check points</source>
   <translation>Контрольні пункти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS</source>
   <translation>СКП</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Minimum</source>
   <translation>Мінімум</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Maximum</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Easting, km</source>
   <translation>Ордината (Y), км</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Northing, km</source>
   <translation>Абсциса (X), км</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Longitude, °</source>
   <translation>Довгота, °</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Latitude, °</source>
   <translation>Широта, °</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Residuals in plan, enlarged. Flagged points are red.</source>
   <translation>Залишкові розбіжності в плані, зі збільшенням. Позначені пункти показано червоним.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Residuals in height. An arrow points up where the site's height is greater.</source>
   <translation>Залишкові розбіжності за висотою. Стрілка спрямована вгору, якщо висота за каталогом ділянки більша.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>North and east, m</source>
   <translation>Північ і схід, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>The distribution of the residuals.</source>
   <translation>Розподіл залишкових розбіжностей.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>In plan, m</source>
   <translation>У плані, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Weight</source>
   <translation>Вага</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>All points</source>
   <translation>Усі пункти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Within the limit</source>
   <translation>У межах допуску</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>On the edge, unchecked</source>
   <translation>На краю, без контролю</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Near the limit, north or east</source>
   <translation>Близько до допуску, на північ або схід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Near the limit, south or west</source>
   <translation>Близько до допуску, на південь або захід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Flagged, north or east</source>
   <translation>Позначено, на північ або схід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Flagged, south or west</source>
   <translation>Позначено, на південь або захід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>1 cm of arrow = {length} m</source>
   <translation>1 см стрілки = {length} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Points are matched by name, and also by centre number if you choose its fields. Unmatched and duplicate names are listed, and so are names that only look alike. A point that looks like a blunder is flagged, but it stays in the fit until you exclude it. Check points take no part in the fit, and give an independent measure of its accuracy.</source>
   <translation>Пункти зіставляються за назвою, а якщо вибрано поля номерів центрів, то й за номером центра. Назви без пари, повторювані та лише зовні схожі перелічуються в журналі. Пункт з ознаками грубої помилки позначається, але бере участь в обчисленні, доки ви його не виключите. Контрольні пункти в обчисленні участі не беруть і дають незалежну оцінку точності.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Weight of heights (0 leaves them out)</source>
   <translation>Вага висот (0 — не враховувати)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Relative to a plan coordinate. Use 0.01 for heights that are ten times worse.</source>
   <translation>Відносно планової координати. Для висот, удесятеро менш точних, задайте 0.01.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Allowed error between neighbours, m</source>
   <translation>Допустима похибка між сусідніми пунктами, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Confidence level for flagging blunders</source>
   <translation>Довірча ймовірність для пошуку грубих помилок</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Number of flagged points</source>
   <translation>Кількість позначених пунктів</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Source points</source>
   <translation>Пункти у вихідній системі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Target points</source>
   <translation>Пункти в цільовій системі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>TM-60 is good to about 3 m, so it is no reference for heights.</source>
   <translation>Точність ТМ-60 — близько 3 м, тому вона не може бути основою для висот.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>At degree 360 the quasigeoid is good to a few decimetres only.</source>
   <translation>За степеня 360 точність квазігеоїда — лише кілька дециметрів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The deflections are the slopes of the grid, so they are smoothed.</source>
   <translation>Відхилення обчислено за нахилами сітки, тому вони згладжені.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The transformation to {datum} is good to about {metres} m.</source>
   <translation>Точність переходу до {datum} — близько {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The 2.5′ grid of EGM2008 gives the shape of the quasigeoid to about 0.1 m in well-surveyed regions.</source>
   <translation>Сітка EGM2008 з кроком 2,5′ передає форму квазігеоїда з точністю близько 0,1 м у добре вивчених районах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The grid “{name}” does not state its accuracy.</source>
   <translation>У сітці «{name}» точність не вказано.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The grid “{name}” states an accuracy of {metres} m.</source>
   <translation>У сітці «{name}» вказано точність {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The model ({model}) gives a smoothed field, without local detail.</source>
   <translation>Модель ({model}) дає згладжене поле, без місцевих деталей.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The model ({model}) shows no detail smaller than about {size} km.</source>
   <translation>Модель ({model}) не передає деталей, дрібніших за приблизно {size} км.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>Its checksum is not that of the published model.</source>
   <translation>Її контрольна сума не збігається із сумою опублікованої моделі.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>The server sends more than any model holds.</source>
   <translation>Сервер передає більше даних, ніж буває в моделі.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>The server did not answer in time.</source>
   <translation>Сервер не відповів вчасно.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>The model could not be downloaded, and nothing was kept. {reason} Check the connection and the proxy settings of QGIS, or fetch {address} with a browser and save it as {path}.</source>
   <translation>Не вдалося завантажити модель, нічого не збережено. {reason} Перевірте з’єднання та налаштування проксі в QGIS або завантажте {address} у браузері й збережіть як {path}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The bundled EGM2008 stops at degree 360, so its quasigeoid is good to a few decimetres only. TM-60 is good to about 3 m. To use a full-degree model, choose it in the list and tick “Download the model if it is missing” among the advanced parameters. It is downloaded once and kept in your profile. You can also give a model file: a .gfc file from icgem.gfz.de, zipped or not, a table of coefficients from NGA, or a table of point masses.</source>
   <translation>Вбудована модель EGM2008 обмежена степенем 360, тому точність її квазігеоїда — лише кілька дециметрів. Точність ТМ-60 — близько 3 м. Щоб використати повну модель, виберіть її у списку й увімкніть «Завантажити модель, якщо її немає» в додаткових параметрах. Вона завантажується один раз і зберігається у вашому профілі. Можна також указати файл моделі: файл .gfc із сайту icgem.gfz.de, в архіві або без нього, таблицю коефіцієнтів NGA або таблицю точкових мас.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Gravity models (*.gfc *.gz *.zip *.csv *.txt)</source>
   <translation>Моделі гравітаційного поля (*.gfc *.gz *.zip *.csv *.txt)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Model file, instead of the listed model</source>
   <translation>Файл моделі, замість моделі зі списку</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Download the model if it is missing</source>
   <translation>Завантажити модель, якщо її немає</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Maximum degree</source>
   <translation>Максимальний степінь</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Epoch of time-variable terms, year</source>
   <translation>Епоха змінних у часі членів, рік</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>GM, if the model file does not state it, m³/s²</source>
   <translation>GM, якщо її немає у файлі моделі, м³/с²</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Radius, if the model file does not state it, m</source>
   <translation>Радіус, якщо його немає у файлі моделі, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Normal gravity field</source>
   <translation>Нормальне гравітаційне поле</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The file ties the datum of the CRS to a known one, instead of the state parameters.</source>
   <translation>Файл пов’язує датум СК з відомим датумом замість державних параметрів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The model “{model}” is not downloaded yet. Tick “{label}” among the advanced parameters, or download it in the Gravity panel.</source>
   <translation>Модель «{model}» ще не завантажено. Позначте «{label}» в додаткових параметрах або завантажте її на панелі гравітаційного поля.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Downloading {address} to {path}.</source>
   <translation>Завантаження {address} у {path}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Model: {model}. Tide system: {tides}.</source>
   <translation>Модель: {model}. Припливна система: {tides}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Even at degree 360 the quasigeoid is good to a few decimetres only.</source>
   <translation>Навіть за степеня 360 точність квазігеоїда — лише кілька дециметрів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The model holds from {west}° to {east}° of longitude, {south}° to {north}° of latitude.</source>
   <translation>Модель діє від {west}° до {east}° за довготою і від {south}° до {north}° за широтою.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>This transformation file converts heights itself, so it cannot tie one ellipsoid to another. Apply it with “Transform layer”.</source>
   <translation>Цей файл перетворення сам перераховує висоти, тому не може пов’язати один еліпсоїд з іншим. Застосуйте його інструментом «Перерахувати шар».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Normal field: {normal}. ζ, ξ and η are referred to {datum}.</source>
   <translation>Нормальне поле: {normal}. ζ, ξ і η віднесено до датума {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>{model} (not downloaded)</source>
   <translation>{model} (не завантажено)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EGM2008 to 360</source>
   <translation>EGM2008 до 360</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EGM2008, the 2.5′ grid of the whole model</source>
   <translation>EGM2008, сітка 2,5′ повної моделі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>TM-60</source>
   <translation>ТМ-60</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EGM2008 to 2190, 252 MB</source>
   <translation>EGM2008 до 2190, 252 МБ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EIGEN-6C4</source>
   <translation>EIGEN-6C4</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>XGM2019e_2159</source>
   <translation>XGM2019e_2159</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EGM2008, the 2.5′ grid of the world, 81 MB</source>
   <translation>EGM2008, сітка 2,5′ на весь світ, 81 МБ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/stations.py" />
   <source>The point lies outside the height grid that its heights came from.</source>
   <translation>Точка лежить поза сіткою висот, за якою було отримано її висоти.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/stations.py" />
   <source>Some points lie outside the area in which the local model “{name}” holds. Its values there cannot be trusted.</source>
   <translation>Частина точок лежить поза областю дії локальної моделі «{name}». Там її значення ненадійні.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/surfaces.py" />
   <source>Nothing states the datum of the ellipsoidal heights, so {datum} is assumed. GNSS heights are usually on WGS 84, up to tens of metres from it. If these are, choose WGS 84 in “{label}”.</source>
   <translation>Датум геодезичних висот ніде не вказано, тому прийнято {datum}. Висоти ГНСС зазвичай віднесено до WGS 84, який відрізняється від нього на величину до десятків метрів. Якщо це ваш випадок, виберіть WGS 84 у параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/surfaces.py" />
   <source>Ellipsoidal heights are on {datum}.</source>
   <translation>Геодезичні висоти віднесено до датума {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/surfaces.py" />
   <source>Model: {model}.</source>
   <translation>Модель: {model}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/zeta_grids.py" />
   <source>Height grid, instead of a model</source>
   <translation>Сітка висот, замість моделі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/zeta_grids.py" />
   <source>ζ comes from the grid “{name}” at any height, and ξ and η are its slopes. All other quantities come from {model}.</source>
   <translation>ζ береться із сітки «{name}» за будь-якої висоти, а ξ та η — її нахили. Усі інші величини дає модель {model}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/destinations.py" />
   <source>Two outputs go to {path}. Give each its own file.</source>
   <translation>Два результати записуються в {path}. Задайте для кожного окремий файл.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/destinations.py" />
   <source>This format cannot remember what Z is ({heights}), so you will have to say it in later steps. A GeoPackage remembers it.</source>
   <translation>Цей формат не запам’ятовує систему висот ({heights}), тому надалі її доведеться вказувати вручну. GeoPackage її запам’ятовує.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/geopackage_copy.py" />
   <source>{name} is not a valid GeoPackage. {reason}</source>
   <translation>{name} пошкоджений або не є файлом GeoPackage. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/geopackage_copy.py" />
   <source>The table “{name}” holds a damaged geometry.</source>
   <translation>У таблиці «{name}» є пошкоджена геометрія.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/input_files.py" />
   <source>The output would overwrite the input {path}. Choose another name.</source>
   <translation>Результат перезаписав би вхідний файл {path}. Виберіть іншу назву.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>A MapInfo table has no Z, so only the heights in fields are kept. A GeoPackage keeps Z.</source>
   <translation>У таблиці MapInfo немає Z, тому зберігаються лише висоти в полях. GeoPackage зберігає Z.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>MapInfo has no empty numbers: those of the field “{name}” become 0.</source>
   <translation>У MapInfo немає порожніх чисел: порожні значення поля «{name}» стають нулями.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>The layer is read in the wrong encoding, so some letters become “?”. Choose the right encoding in the layer's properties, and run again.</source>
   <translation>Шар прочитано в хибному кодуванні, тому деякі літери замінено на «?». Виберіть правильне кодування у властивостях шару й запустіть знову.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>MapInfo's Cyrillic lacks some letters of the field “{name}”: they become “?”. A GeoPackage keeps them.</source>
   <translation>У кирилиці MapInfo немає деяких літер із поля «{name}»: їх замінено на «?». GeoPackage їх зберігає.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>The table has multipoints, collections or unsaved objects, so its styles are kept without halos, pointers of texts and widths in points.</source>
   <translation>У таблиці є групи точок, колекції або незбережені об’єкти, тому стилі збережено без облямівки, виносок у текстів і товщин у пунктах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>MapInfo cannot describe {crs} in a way that QGIS also reads, so the table is marked as a plan without a projection (NonEarth). Its coordinates are correct.</source>
   <translation>MapInfo не може описати {crs} так, щоб її прочитав і QGIS, тому таблицю записано як план-схему без проєкції (NonEarth). Координати в ній правильні.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>The data are so wide that a MapInfo table rounds coordinates to {step} mm. A GeoPackage keeps them.</source>
   <translation>Дані такі великі за охопленням, що таблиця MapInfo округлює координати до {step} мм. GeoPackage зберігає їх точно.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mixed_files.py" />
   <source>This format loses Z in a layer with several kinds of geometry. A GeoPackage keeps it.</source>
   <translation>Цей формат втрачає Z у шарі з геометрією різних типів. GeoPackage зберігає Z.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/proofs.py" />
   <source>{name} could not be written whole. The disk may be full, or the format may not hold this data. Free some space, or choose another disk or format. Earlier files are unchanged.</source>
   <translation>Не вдалося записати {name} повністю. Можливо, диск заповнений або формат не вміщує такі дані. Звільніть місце чи виберіть інший диск або формат. Попередні файли не змінено.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/shapefile_copy.py" />
   <source>The shapefile {name} is damaged, or its .shx file is missing.</source>
   <translation>Шейп-файл {name} пошкоджено, або в нього немає файлу .shx.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/sinks.py" />
   <source>The output cannot take the features. Either the disk is full, or the format cannot hold them. Try a GeoPackage. {reason}</source>
   <translation>Не вдається записати об’єкти в результат. Або диск заповнений, або формат не може їх зберігати. Спробуйте GeoPackage. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The layer has no Z: its points are taken on the ellipsoid, at height 0.</source>
   <translation>У шарі немає Z: вважається, що його точки лежать на еліпсоїді, на висоті 0.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>Features transformed: {count}.</source>
   <translation>Перетворено об’єктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>No feature could be processed. {first}</source>
   <translation>Не вдалося обробити жодного об’єкта. {first}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The whole drawing is converted, and its heights are kept. Entities: {count}.</source>
   <translation>Креслення перетворено цілком, висоти в ньому не змінено. Об’єктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>Entities left out: {count}.</source>
   <translation>Пропущено об’єктів креслення: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>Large blocks and circles move as a whole, so the edge of {entity} is up to {metres} m from its exact place. If that matters, explode it before converting.</source>
   <translation>Великі блоки й кола переносяться цілком, тому край об’єкта {entity} відхиляється від точного місця на величину до {metres} м. Якщо це важливо, розчленуйте його перед перетворенням.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The drawing refers to other files, which are not converted with it: {names}.</source>
   <translation>Креслення посилається на інші файли, які разом із ним не перетворюються: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The CoordSys of {name} has an affine part, which QGIS does not read. Import its key as a local system, and choose that as the source CRS.</source>
   <translation>У CoordSys файлу {name} є афінна частина, якої QGIS не читає. Імпортуйте її ключ як місцеву систему й виберіть цю систему як вихідну.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cuts the names of fields to {limit} bytes, which shortens these: {names}. A GeoPackage keeps them.</source>
   <translation>{format} обрізає назви полів до {limit} байтів, тому ці буде скорочено: {names}. GeoPackage зберігає їх.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cuts short some values of the field “{name}”. A GeoPackage keeps them whole.</source>
   <translation>{format} обрізає деякі значення поля «{name}». GeoPackage зберігає їх повністю.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cannot store a rotated CRS: the file will have none. Use a GeoPackage.</source>
   <translation>{format} не зберігає СК із поворотом: файл залишиться без СК. Використайте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>The .prj file of a shapefile cannot hold the datum parameters of this CRS. The coordinates are correct, but set the CRS by hand when you open the file, or use a GeoPackage.</source>
   <translation>Файл .prj шейп-файлу не може зберігати параметри датума цієї СК. Координати правильні, але під час відкриття файлу задайте СК вручну або використовуйте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>QGIS writes no geometry into {format}. Use a GeoPackage, or “Export coordinate catalogue”.</source>
   <translation>QGIS не записує геометрію у {format}. Використайте GeoPackage або «Експорт каталогу координат».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>A drawing in degrees looks stretched in CAD programs. Choose a projected CRS.</source>
   <translation>Креслення в градусах має в САПР розтягнутий вигляд. Виберіть систему координат у проєкції.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} holds WGS 84 only, and GDAL converts to it by parameters of its own. Transform to EPSG:4326 instead.</source>
   <translation>{format} зберігає лише WGS 84, і GDAL перераховує в неї за власними параметрами. Натомість перетворіть в EPSG:4326.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cannot name a CRS that has no EPSG code: the file will have none. Use a GeoPackage.</source>
   <translation>У форматі {format} не можна вказати систему координат без коду EPSG: файл її не матиме. Скористайтеся GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cannot name a CRS that has no EPSG code: the file will open as WGS 84. Use a GeoPackage.</source>
   <translation>У {format} не можна вказати СК без коду EPSG: файл відкриється як WGS 84. Використайте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/files.py" />
   <source>The files of the transformation “{name}” are missing, so layers that need it cannot be placed. Put the folder “{folder}” back beside the project and reopen it, run “Use in this project” with the file again, or stop using it.</source>
   <translation>Файлів перетворення «{name}» не знайдено, тому залежні від нього шари неможливо розмістити на карті. Поверніть теку «{folder}» до теки проєкту й відкрийте його знову, повторіть «Застосувати в проєкті» з цим файлом або скасуйте його застосування.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/files.py" />
   <source>The PROJ of this QGIS cannot load the transformation. Before 9.2.1 it refuses models of over about 90 000 points: use a smaller one, or an NTv2 grid of it.</source>
   <translation>PROJ у цій збірці QGIS не може завантажити перетворення. До версії 9.2.1 він не приймає моделей, де понад приблизно 90 000 пунктів: візьміть меншу модель або її сітку NTv2.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/places.py" />
   <source>Cannot read the project's positions of labels. {reason}</source>
   <translation>Не вдалося прочитати положення підписів у проєкті. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>{name} is not a QGIS project.</source>
   <translation>Файл {name} не є проєктом QGIS.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>QGIS could not save a copy of the project. {reason}</source>
   <translation>QGIS не зміг зберегти копію проєкту. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>{path} does not exist.</source>
   <translation>Шлях {path} не існує.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>The project {name} is larger than {limit} MB.</source>
   <translation>Проєкт {name} більший за {limit} МБ.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/transformations.py" />
   <source>The source or the target of the transformation has no CRS, and QGIS transforms only between CRSs. Apply it with “Transform layer”, or make a CRS with “Recover a key”.</source>
   <translation>Одна із систем перетворення не має СК, а QGIS перетворює лише між СК. Застосуйте його інструментом «Перерахувати шар» або створіть СК інструментом «Відновити ключ».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/transformations.py" />
   <source>Cannot read the project's list of transformations. {reason}</source>
   <translation>Не вдається прочитати список перетворень проєкту. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/datum_values.py" />
   <source>The total deflection cannot be referred to another datum by itself. Transform a raster of ξ and η instead, or choose not to change the values.</source>
   <translation>Повне відхилення прямовисної лінії не можна саме по собі віднести до іншого датума. Перетворіть растр ξ та η або оберіть варіант без зміни значень.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/datum_values.py" />
   <source>Anomalies can be converted only in a CRS that gives latitudes.</source>
   <translation>Аномалії можна перерахувати лише в СК, у якій відомі широти.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/datum_values.py" />
   <source>The raster says that its anomalies are in another normal field: {field}.</source>
   <translation>У растрі зазначено, що його аномалії подано в іншому нормальному полі: {field}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>Cannot open {path} as a raster file. {reason}</source>
   <translation>Не вдається відкрити {path} як растр. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>The file {name} is cut short. Get a whole copy of it.</source>
   <translation>Файл {name} обірвано. Візьміть його цілу копію.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>No raster format has the extension {suffix}. Use .tif.</source>
   <translation>Немає растрового формату з розширенням {suffix}. Використайте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>{format} cannot hold values of the type {kind}. Use .tif.</source>
   <translation>{format} не підтримує значень типу {kind}. Використайте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>A part of the raster cannot be read. Get a whole copy of its file. If the file is whole, check the free space on the disk. {reason}</source>
   <translation>Частина растра не читається. Візьміть цілу копію його файлу. Якщо файл цілий, перевірте вільне місце на диску. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>GDAL could not write the raster. Check the free space on the disk. {reason}</source>
   <translation>GDAL не зміг записати растр. Перевірте вільне місце на диску. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/grids.py" />
   <source>The grid is on {datum}.</source>
   <translation>Сітку віднесено до датума {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/grids.py" />
   <source>The raster “{name}” holds another quantity: {quantity}.</source>
   <translation>Растр «{name}» містить іншу величину: {quantity}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/pictures.py" />
   <source>A map cannot be saved with the extension {suffix}. Use .tif, .gpkg, .mbtiles or .kmz.</source>
   <translation>Карту не можна зберегти з розширенням {suffix}. Використовуйте .tif, .gpkg, .mbtiles або .kmz.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/values.py" />
   <source>{format} cannot hold this raster. Use .tif.</source>
   <translation>Формат {format} не може зберігати цей растр. Використайте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/values.py" />
   <source>The layer's no-data value {value} does not fit its raster. Remove it.</source>
   <translation>Значення «немає даних» {value}, задане для шару, не підходить до його растра. Вилучіть його.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The raster has control points only. Warp it to its own CRS first, in QGIS.</source>
   <translation>Растр має лише опорні точки. Спочатку трансформуйте його в QGIS у його власну СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The raster is not georeferenced. Georeference it first.</source>
   <translation>Растр не прив’язано. Спочатку прив’яжіть його.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>A part of the raster cannot be transformed; clip it first. {reason}</source>
   <translation>Частину растра неможливо перетворити; спочатку обріжте його. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The raster reaches where the target projection runs to infinity. Clip it first.</source>
   <translation>Растр сягає місць, де цільова проєкція прямує до нескінченності. Спочатку обріжте його.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The result would have {count} pixels; the limit is {limit}.</source>
   <translation>Кількість пікселів результату становила б {count}; обмеження — {limit}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/document.py" />
   <source>Page to print (*.html)</source>
   <translation>Сторінка для друку (*.html)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/document.py" />
   <source>A document cannot be saved as {suffix}. Use .xlsx, .ods, .pdf or .html.</source>
   <translation>Документ не можна зберегти як {suffix}. Використайте .xlsx, .ods, .pdf або .html.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/plots.py" />
   <source>Count</source>
   <translation>Кількість</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/plots.py" />
   <source>{length} m</source>
   <translation>{length} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Only the first {count} rows are shown.</source>
   <translation>Показано лише перші рядки: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Chain and accuracy</source>
   <translation>Ланцюжок і точність</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>unknown</source>
   <translation>невідомо</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>PROJ pipeline</source>
   <translation>Конвеєр PROJ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Inputs</source>
   <translation>Вхідні дані</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Summary</source>
   <translation>Підсумок</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Chain: no change of datum.</source>
   <translation>Ланцюжок: без зміни датума.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Chain: {links}.</source>
   <translation>Ланцюжок: {links}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy: unknown, since the parameters come with no estimate of their error.</source>
   <translation>Точність: невідома, оскільки параметри не мають оцінки похибки.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy in plan: exact. The heights are not exact.</source>
   <translation>У плані перетворення точне. Висоти отримано з похибкою.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy: exact; the computation is good to 0.1 mm.</source>
   <translation>Точність: перетворення строге; похибка обчислень до 0,1 мм.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy: about {metres} m RMS.</source>
   <translation>Точність: СКП близько {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/image.py" />
   <source>Scans ({patterns})</source>
   <translation>Скани ({patterns})</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>{path} was saved for an image of another size. Review the scan again, or delete that file.</source>
   <translation>Файл {path} збережено для зображення іншого розміру. Перевірте скан знову або видаліть цей файл.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>A square plan lies in a plane system, and its name does not say which. Choose the sheet's own CRS, such as an MSK.</source>
   <translation>Квадратний планшет складено в плоскій системі координат, але номенклатура не каже, в якій. Виберіть систему координат аркуша, наприклад МСК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>A grid step of {step:g} m does not suit {name}. Give the distance between two lines on the ground, in metres.</source>
   <translation>Крок сітки {step:g} м не підходить для аркуша {name}. Вкажіть відстань між двома лініями на місцевості в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>The name of the file {name} gives no sheet. Type the sheet's name. {reason}</source>
   <translation>За назвою файлу {name} аркуш не визначається. Введіть номенклатуру. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>Give either the corners or a calibration file, not both.</source>
   <translation>Задайте щось одне: кути або файл прив’язки.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>northern side</source>
   <translation>північна сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>eastern side</source>
   <translation>східна сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>southern side</source>
   <translation>південна сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>western side</source>
   <translation>західна сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>The map runs beyond its frame ({sides}), and that part is cropped away. To keep it, georeference this scan alone, with “Crop the margins” turned off.</source>
   <translation>Карта виходить за рамку ({sides}), і цю частину обрізано. Щоб зберегти її, прив’яжіть цей скан окремо, вимкнувши параметр «Обрізати за рамкою».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>A corner lies outside the image, which has {width} × {height} pixels.</source>
   <translation>Кут лежить поза зображенням розміром {width} × {height} пікс.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>By {file}, the scan does not show the sheet {name}.</source>
   <translation>Згідно з файлом {file}, на скані не аркуш {name}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>North-west</source>
   <translation>Північний захід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>North-east</source>
   <translation>Північний схід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>South-east</source>
   <translation>Південний схід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>South-west</source>
   <translation>Південний захід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>The coordinates above each corner follow from this name. If the sheet shows others, the name is wrong.</source>
   <translation>Координати над кожним кутом випливають із цієї номенклатури. Якщо на аркуші підписано інші, номенклатура хибна.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>Refused: {name}</source>
   <translation>Відхилено: {name}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/atlas.py" />
   <source>Atlas sheets</source>
   <translation>Аркуші атласу</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Mask layer, instead of an extent</source>
   <translation>Шар маски замість охоплення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Scale, if the names leave it open</source>
   <translation>Масштаб, якщо він не зрозумілий із номенклатури</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Join sheets beyond 60°, as they are printed</source>
   <translation>Об’єднувати аркуші вище 60°, як у виданні</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Sheet names, one a line</source>
   <translation>Номенклатури аркушів, по одній у рядку</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Bounds of an irregular frame: south; north; west; east</source>
   <translation>Межі нестандартної рамки: південь; північ; захід; схід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>For one sheet, such as one of SK-63. Give its scale too; its name may be any text.</source>
   <translation>Для одного аркуша, наприклад аркуша СК-63. Вкажіть також його масштаб; номенклатура може бути будь-якою.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>CRS of the map</source>
   <translation>СК карти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Sheets are bounded by the meridians and parallels of this CRS's datum.</source>
   <translation>Аркуші обмежено меридіанами й паралелями на датумі цієї СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Grid step, m, if not the scale's own</source>
   <translation>Крок сітки, м, якщо не стандартний для масштабу</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Square plans in {crs}.</source>
   <translation>Планшети прямокутного розграфлення в {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>“{label}” must be a geographic or a projected CRS.</source>
   <translation>У параметрі «{label}» потрібна географічна або плоска СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>A sheet that is given by its bounds needs one name and a scale.</source>
   <translation>Для аркуша, заданого межами, потрібні одна номенклатура та масштаб.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Give the name of at least one sheet, such as N-37-4.</source>
   <translation>Задайте номенклатуру хоча б одного аркуша, наприклад N-37-4.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Both an extent and a mask are given: the mask is used.</source>
   <translation>Задано і охоплення, і маску: використовується маска.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Give an extent or a mask layer.</source>
   <translation>Задайте охоплення або шар маски.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Plans left out because they have no number: {count}. {reason}</source>
   <translation>Пропущено планшетів, що не мають номера: {count}. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>The extent reaches beyond its CRS “{name}”. {reason}</source>
   <translation>Охоплення виходить за межі своєї СК «{name}». {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>1 cm stands for {length}</source>
   <translation>в 1 сантиметрі {length}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Contours are drawn every {interval} m</source>
   <translation>Суцільні горизонталі проведено через {interval} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Grid: {step} m</source>
   <translation>Сітка: {step} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>{length} km</source>
   <translation>{length} км</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>true meridian</source>
   <translation>іст. мерид.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>grid line</source>
   <translation>лінія сітки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>magn. meridian</source>
   <translation>маг. мерид.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>For an interval of {interval} m</source>
   <translation>За висоти перерізу {interval} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Corner</source>
   <translation>Кут</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>X, m</source>
   <translation>X, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Y, m</source>
   <translation>Y, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Meridian convergence: {angle}</source>
   <translation>Зближення меридіанів: {angle}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Area: {area} km²</source>
   <translation>Площа: {area} км²</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/frame_layers.py" />
   <source>The sheet at {latitude:.2f}°, {longitude:.2f}° cannot be drawn in “{crs}”. Choose a geographic CRS. {reason}</source>
   <translation>Аркуш у точці {latitude:.2f}°, {longitude:.2f}° неможливо побудувати в «{crs}». Виберіть географічну СК. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Declination in {year}, by IGRF-14: {declination}. Mean convergence of meridians: {convergence}. Direction correction, the needle's deviation from the grid lines: {correction}. Yearly change of declination: {change}.</source>
   <translation>Схилення на {year} р. за IGRF-14 {declination}. Середнє зближення меридіанів {convergence}. Поправка напрямку (відхилення магнітної стрілки від ліній сітки): {correction}. Річна зміна схилення: {change}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>To turn a directional angle into a magnetic azimuth, subtract ({angle}).</source>
   <translation>Для переходу від дирекційного кута до магнітного азимута відніміть ({angle}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>To turn a directional angle into a magnetic azimuth, add ({angle}).</source>
   <translation>Для переходу від дирекційного кута до магнітного азимута додайте ({angle}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Brackets hold goniometer divisions of 3.6′.</source>
   <translation>У дужках подано поділки кутоміра по 3,6′.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Gauss-Krüger, {width}° zone {zone}</source>
   <translation>Проєкція Гаусса-Крюгера, зона {zone} ({width}°)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Gauss-Krüger, central meridian {meridian}</source>
   <translation>Проєкція Гаусса-Крюгера, осьовий меридіан {meridian}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Reissued from {old} in {new}. The frame and the grid with black figures are the new ones. Crosses in this colour mark the corners of the old frames, and ticks mark the old grid. To get new coordinates, add to the old ones Dx = {dx:+.2f} m and Dy = {dy:+.2f} m, as at the sheet's centre.</source>
   <translation>Аркуш перевидано. Попередня система: {old}; нова: {new}. Рамка й сітка з чорним оцифруванням нові. Хрестами цього кольору позначено кути попередніх рамок, штрихами — виходи попередньої сітки. Щоб отримати нові координати, додайте до попередніх Dx = {dx:+.2f} м і Dy = {dy:+.2f} м (для центра аркуша).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Site grid</source>
   <translation>Умовна система координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Local system</source>
   <translation>Місцева система</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>east {angle}</source>
   <translation>східне {angle}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>west {angle}</source>
   <translation>західне {angle}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>By the corner: 512+2234;02</source>
   <translation>За координатами кута: 512+2234;02</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>By the corner's last two digits, as in SK-63: 12+34;02</source>
   <translation>За двома останніми цифрами координат кута, як у СК-63: 12+34;02</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Textbook: 4-Б-16</source>
   <translation>Класична: 4-Б-16</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Serial, as in Ukrainian local systems: 32-0412-А</source>
   <translation>Порядкова, як у місцевих системах України: 32-0412-А</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Own pattern</source>
   <translation>Власний шаблон</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Numbering of square plans</source>
   <translation>Нумерація планшетів прямокутного розграфлення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Leave it empty for ordinary sheets, such as N-37-27.</source>
   <translation>Для звичайних аркушів, як-от N-37-27, залиште порожнім.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>North-western corner of the first sheet: X Y, m</source>
   <translation>Північно-західний кут першого аркуша: X Y, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>For numberings that count sheets. X is the northing.</source>
   <translation>Для нумерацій із лічбою аркушів. Вісь X спрямована на північ.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Numbered sheets in a row</source>
   <translation>Кількість пронумерованих аркушів у ряду</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Region's code in serial names</source>
   <translation>Код регіону в порядковій номенклатурі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Own pattern of names</source>
   <translation>Власний шаблон номенклатури</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Both a numbering and a pattern are given: the pattern is used.</source>
   <translation>Задано і нумерацію, і шаблон: використано шаблон.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Give the corner of the first sheet as two numbers: X, then Y.</source>
   <translation>Задайте кут першого аркуша двома числами: X, потім Y.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Square plans lie in a plane system, and “{name}” is none. Choose a projected CRS, such as an MSK.</source>
   <translation>Планшети прямокутного розграфлення будують у плоскій системі координат, а «{name}» нею не є. Оберіть СК у проєкції, наприклад МСК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>The sheet is too large for one page. Join fewer sheets.</source>
   <translation>Аркуш не вміщується на одній сторінці. Об’єднайте менше аркушів.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Map</source>
   <translation>Карта</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Frame and margins</source>
   <translation>Рамка й позарамкове оформлення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>An atlas takes at most {limit} sheets, not {count}. Split the list.</source>
   <translation>Найбільша кількість аркушів в атласі — {limit}, а задано {count}. Розділіть список.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>QGIS could not write the PDF. Check the free space, or lower the resolution.</source>
   <translation>QGIS не вдалося записати PDF. Перевірте вільне місце або зменште роздільну здатність.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Title</source>
   <translation>Заголовок</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Series</source>
   <translation>Серія</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Sheet name</source>
   <translation>Номенклатура</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Edition</source>
   <translation>Видання</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Coordinate system</source>
   <translation>Система координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Declination</source>
   <translation>Схилення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Compilation note</source>
   <translation>Відомості про складання</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Corrections</source>
   <translation>Поправки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Notes</source>
   <translation>Примітки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Legend</source>
   <translation>Легенда</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>In the texts of the margin, {name} stands for the sheet's name.</source>
   <translation>У написах позарамкового оформлення {name} замінюється номенклатурою аркуша.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Series, above the sheet's name</source>
   <translation>Серія, над номенклатурою аркуша</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Years of survey and edition</source>
   <translation>Роки знімання та видання</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Compilation note, below the frame</source>
   <translation>Відомості про складання, під рамкою</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Year of the magnetic declination</source>
   <translation>Рік магнітного схилення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>If it is empty, a sheet takes the current year and a square plan has no declination.</source>
   <translation>Якщо не задано, для аркуша береться поточний рік, а на планшеті схилення не вказується.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>If it is empty, the slope scale takes the usual interval. 0 leaves the scale out.</source>
   <translation>Якщо не задано, шкала закладень будується для звичайної висоти перерізу. 0 прибирає шкалу.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Contour interval, m</source>
   <translation>Висота перерізу рельєфу, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Resolution of rasters, dpi</source>
   <translation>Роздільна здатність растрів, dpi</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>The layout “{name}” is added to the project.</source>
   <translation>Макет «{name}» додано до проєкту.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Its layers are on other datums, so the project now uses the state parameters too.</source>
   <translation>Його шари задано в інших датумах, тому проєкт тепер теж використовує державні параметри.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>The layer “{layer}” has no known link to {datum}. Unless the project uses a transformation file for it, check its place on the print.</source>
   <translation>Зв’язок шару «{layer}» з {datum} невідомий. Якщо проєкт не використовує для нього файл перетворення, перевірте його положення на відбитку.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>The layer “{layer}” is brought to {datum} by the state parameters, or by a transformation file if the project uses one.</source>
   <translation>Шар «{layer}» перераховується в {datum} за державними параметрами або за файлом перетворення, якщо проєкт його використовує.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/gravity.py" />
   <source>Sound</source>
   <translation>У нормі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Placed</source>
   <translation>Прив’язано</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Placed, with a warning</source>
   <translation>Прив’язано з попередженням</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Another edition is shown</source>
   <translation>Показано інше видання</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Refused</source>
   <translation>Відхилено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Failed</source>
   <translation>Помилка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>Kilometre grid</source>
   <translation>Кілометрова сітка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>Neighbouring zone</source>
   <translation>Сусідня зона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>No verdict</source>
   <translation>Без висновку</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>Needs correcting</source>
   <translation>Потребує виправлення</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Commas</source>
   <translation>Коми</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Semicolons and decimal commas, for Excel</source>
   <translation>Крапки з комою та десяткові коми, для Excel</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Tabs</source>
   <translation>Табуляція</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Pinnacle table</source>
   <translation>Таблиця Pinnacle</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Text format</source>
   <translation>Формат тексту</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Exactly as in your Pinnacle library, such as SK-42 M37. By default, the datum.</source>
   <translation>Точно як у вашій бібліотеці Pinnacle, наприклад SK-42 M37. Типово — датум.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Name of the system in a Pinnacle table</source>
   <translation>Назва системи в таблиці Pinnacle</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Degrees, minutes and seconds</source>
   <translation>Градуси, мінути й секунди</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Angles in the result</source>
   <translation>Кути в результаті</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Decimal places of a metre</source>
   <translation>Знаків після коми для метрів</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Title of the document</source>
   <translation>Заголовок документа</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Resulting catalogue</source>
   <translation>Підсумковий каталог</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>a site grid</source>
   <translation>умовна</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>not stated</source>
   <translation>не зазначена</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Height system</source>
   <translation>Система висот</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>X is the northing and Y is the easting, in metres</source>
   <translation>X — на північ, Y — на схід, у метрах</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>X is the northing and Y is the easting, in the units of the system</source>
   <translation>X — на північ, Y — на схід, в одиницях системи координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Axes</source>
   <translation>Осі</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Converted from</source>
   <translation>Перераховано з</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Catalogue of coordinates</source>
   <translation>Каталог координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>A drawing needs plane coordinates. Choose a projected system.</source>
   <translation>Для креслення потрібні плоскі координати. Виберіть систему координат у проєкції.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Catalogues (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</source>
   <translation>Каталоги (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Guess</source>
   <translation>Автоматично</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>North first</source>
   <translation>Спочатку північ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>East first</source>
   <translation>Спочатку схід</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Order of the coordinates</source>
   <translation>Порядок координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Separator</source>
   <translation>Роздільник</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>How to read an angle that is written as one plain number.</source>
   <translation>Як читати кут, записаний одним числом.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>For example: name x y h. A dash marks a column with no special meaning.</source>
   <translation>Наприклад: name x y h. Дефіс позначає стовпець без особливого призначення.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Columns</source>
   <translation>Стовпці</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Encoding, such as cp866</source>
   <translation>Кодування, наприклад cp866</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Sheet of the workbook</source>
   <translation>Аркуш книги</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Most rows are in {name}, so that zone is taken.</source>
   <translation>Більшість рядків належить до {name}, тому взято цю зону.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The file names its height system: {heights}.</source>
   <translation>У файлі зазначено систему висот: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The file says that it has “{named}”, but they are read as “{chosen}”.</source>
   <translation>У файлі зазначено «{named}», але висоти читаються як «{chosen}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Reading the sheet “{sheet}” of: {sheets}.</source>
   <translation>Читається аркуш «{sheet}». Аркуші книги: {sheets}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Encoding: {encoding}. Separator: {separator}.</source>
   <translation>Кодування: {encoding}. Роздільник: {separator}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Zone</source>
   <translation>Зона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Points start on line {line}. Columns: {columns}.</source>
   <translation>Пункти починаються з рядка {line}. Стовпці: {columns}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The file says that it is on {stated}, but the chosen CRS is on {chosen}.</source>
   <translation>У файлі вказано датум {stated}, а у вибраній СК — {chosen}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Heights are read from the column “{title}”.</source>
   <translation>Висоти прочитано зі стовпця «{title}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The CRS has ellipsoidal heights, but the column “{title}” seems to hold heights above sea level. If it does, choose a CRS without ellipsoidal heights.</source>
   <translation>У цій СК висоти геодезичні, але в стовпці «{title}», схоже, висоти над рівнем моря. Якщо так, виберіть СК без геодезичних висот.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>No row of the catalogue could be used.</source>
   <translation>У каталозі немає жодного придатного рядка.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Bad rows skipped: {count}.</source>
   <translation>Пропущено помилкових рядків: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Line</source>
   <translation>Рядок</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Text</source>
   <translation>Текст</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Rows by zone: {zones}. All are placed in the zone of the CRS.</source>
   <translation>Рядки за зонами: {zones}. Усі перераховано в зону СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Points read: {count}.</source>
   <translation>Прочитано пунктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>{count} in zone {zone}</source>
   <translation>{count} у зоні {zone}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Names that occur more than once: {names}.</source>
   <translation>Назви, що повторюються: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>“{text}” is not a finite number.</source>
   <translation>«{text}» — не скінченне число.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>Field “{name}”: {reason}</source>
   <translation>Поле «{name}»: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>Fill in “{first}” or “{second}”.</source>
   <translation>Заповніть «{first}» або «{second}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>The layer has no Z. Choose a field for “{label}”.</source>
   <translation>Шар не має Z. Виберіть поле в параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/conversions.py" />
   <source>Features that are left with their attributes but no geometry: {count}.</source>
   <translation>Об’єктів, що залишилися з атрибутами, але без геометрії: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/conversions.py" />
   <source>Choose the target CRS.</source>
   <translation>Виберіть цільову СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>The layer “{layer}” has no field “{name}”. Its fields are: {fields}.</source>
   <translation>У шарі «{layer}» немає поля «{name}». Його поля: {fields}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Rejected features</source>
   <translation>Відхилені об’єкти</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Number of rejected features</source>
   <translation>Кількість відхилених об’єктів</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Features left out: {count}. The output “Rejected features” receives them, each with the reason.</source>
   <translation>Пропущено об’єктів: {count}. Вони потрапляють до шару «Відхилені об’єкти» із зазначенням причини.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Feature {feature}: {reason}</source>
   <translation>Об’єкт {feature}: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/geometries.py" />
   <source>Some points are over 500 km from the new central meridian, so their eastings begin with another zone's number. Check the target zone.</source>
   <translation>Частина точок віддалена від нового осьового меридіана більш ніж на 500 км, тому їхні ординати починаються з номера іншої зони. Перевірте цільову зону.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/mixed_geometries.py" />
   <source>polygons</source>
   <translation>полігони</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/mixed_geometries.py" />
   <source>lines</source>
   <translation>лінії</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/mixed_geometries.py" />
   <source>points</source>
   <translation>точки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/observations.py" />
   <source>The field “sigma0” must hold one positive value for all rows.</source>
   <translation>Поле «sigma0» має містити одне додатне значення для всіх рядків.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>This tool needs a layer in a geographic or projected CRS. Set its CRS.</source>
   <translation>Інструментові потрібен шар у географічній або плоскій СК. Задайте СК шару.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>The feature has no geometry, or is not a single line.</source>
   <translation>Об’єкт не має геометрії або не є одиночною лінією.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>The line ends where it starts, so it has no azimuth.</source>
   <translation>Кінець лінії збігається з початком, тому вона не має азимута.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>Some lines have more than two vertices; only their ends count. To compute each segment, run “Explode lines” first.</source>
   <translation>Деякі лінії мають понад дві вершини; враховуються лише кінці. Щоб обчислити кожен відрізок, спершу виконайте «Розбити лінії».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>The input has a field “{taken}”, so the new one is “{name}”.</source>
   <translation>У вхідних даних уже є поле «{taken}», тому нове названо «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>Features computed: {count}.</source>
   <translation>Оброблено об’єктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>Results</source>
   <translation>Результати</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>{symbol}, m</source>
   <translation>{symbol}, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/sources.py" />
   <source>{name}: the coordinates are read, north first, from the columns {columns}.</source>
   <translation>{name}: координати прочитано зі стовпців {columns}, першою йде північна.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/sources.py" />
   <source>{file} holds several layers: {names}. Only the first is read. For another, add it to the project, or write its name after the path, as in {example}</source>
   <translation>У файлі {file} кілька шарів: {names}. Прочитано лише перший. Щоб узяти інший, додайте його до проєкту або допишіть його назву після шляху, наприклад {example}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>{name} is not a workbook that can be read. Save it again.</source>
   <translation>Не вдається прочитати {name} як книгу. Збережіть її ще раз.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>Old Excel workbooks cannot be read. Save it as XLSX or CSV.</source>
   <translation>Книги Excel старого формату не читаються. Збережіть файл як XLSX або CSV.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>{name} unpacks to over {limit} MB. Save it as CSV.</source>
   <translation>Після розпакування {name} займає понад {limit} МБ. Збережіть файл як CSV.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
   <translation>У книзі немає аркуша «{sheet}». Її аркуші: {sheets}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/table_files.py" />
   <source>The table has latitudes and longitudes but no CRS. Choose its source CRS, or make a layer of it with “Import coordinate catalogue”.</source>
   <translation>У таблиці є широти й довготи, але немає системи координат. Виберіть її вихідну СК або створіть із неї шар інструментом «Імпорт каталогу координат».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/table_files.py" />
   <source>Either X or Y could be the latitude. Call the columns latitude and longitude.</source>
   <translation>Широтою може бути як X, так і Y. Назвіть стовпці «широта» і «довгота».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/vector_files.py" />
   <source>The file {name} is empty.</source>
   <translation>Файл {name} порожній.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/vector_files.py" />
   <source>Cannot read {name}. It may be damaged, or one of its files may be missing. {reason}</source>
   <translation>Не вдалося прочитати {name}. Можливо, дані пошкоджено або бракує одного з файлів. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/vector_files.py" />
   <source>Some features of “{name}” cannot be read, because its file is damaged. Get a whole copy of it. To use what is left, export the layer to a new file in QGIS first. {reason}</source>
   <translation>Частина об’єктів «{name}» не читається, бо файл пошкоджено. Візьміть цілу копію. Щоб використати вціліле, спочатку експортуйте шар у QGIS у новий файл. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/algorithm.py" />
   <source>There is not enough memory. Split the job into smaller ones.</source>
   <translation>Бракує пам’яті. Розділіть завдання на частини.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Point bank</source>
   <translation>Банк пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Its folders and its name, parted by slashes, as in M-37/SK-42.</source>
   <translation>Його теки та назва через скісну риску, наприклад M-37/СК-42.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Catalogue</source>
   <translation>Каталог координат</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>The catalogue as a layer</source>
   <translation>Каталог як шар</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Number of points</source>
   <translation>Кількість пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Points without coordinates are left out: {names}.</source>
   <translation>Пункти без координат пропущено: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>The catalogue “{path}” has no points.</source>
   <translation>У каталозі «{path}» немає пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>A catalogue is kept in plane or geodetic coordinates. Use such a CRS, and keep the geocentric coordinates in the fields geo_x, geo_y and geo_z.</source>
   <translation>Каталог зберігається в плоских або геодезичних координатах. Використовуйте таку систему координат, а геоцентричні координати зберігайте в полях geo_x, geo_y і geo_z.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Point {point}: {reason} The bank is unchanged.</source>
   <translation>Пункт {point}: {reason} Банк не змінено.</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Copy or rename in a point bank</source>
   <translation>Копіювати або перейменувати в банку пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>point bank, catalogue, folder, copy, move, rename</source>
   <translation>банк пунктів, каталог, тека, копіювати, перемістити, перейменувати</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Copies a catalogue of a point bank, or a folder with all its catalogues, under a new name. It can also rename or move them instead. A renamed catalogue keeps its layer in the file, so projects that show it keep working.</source>
   <translation>Копіює під новою назвою каталог банку пунктів або теку з усіма її каталогами. Натомість їх можна перейменувати чи перемістити. Перейменований каталог зберігає свій шар у файлі, тому проєкти з ним працюють і далі.</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Catalogue or folder</source>
   <translation>Каталог або тека</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>New name, with its folders</source>
   <translation>Нова назва разом із теками</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Rename or move, instead of copying</source>
   <translation>Перейменувати або перемістити, а не копіювати</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>The new name is the same as the old one.</source>
   <translation>Нова назва збігається зі старою.</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Copied from {source}</source>
   <translation>Скопійовано з {source}</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Delete from a point bank</source>
   <translation>Видалити з банку пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>point bank, catalogue, folder, delete, remove</source>
   <translation>банк пунктів, каталог, тека, видалити</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Deletes a catalogue of a point bank, or a folder with all its catalogues. This cannot be undone, so nothing is deleted until you confirm it. Without the confirmation, the algorithm only says what it would delete. To delete single points, edit the catalogue's layer in QGIS.</source>
   <translation>Видаляє каталог банку пунктів або теку з усіма її каталогами. Скасувати це неможливо, тому без вашого підтвердження нічого не видаляється: алгоритм лише повідомляє, що було б видалено. Щоб видалити окремі пункти, відредагуйте шар каталогу в QGIS.</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Yes, delete for good</source>
   <translation>Так, видалити безповоротно</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Nothing is deleted yet. To go on, turn on “{label}”.</source>
   <translation>Поки нічого не видалено. Щоб продовжити, увімкніть «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>“{name}” is removed.</source>
   <translation>«{name}» вилучено.</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>Export from a point bank</source>
   <translation>Експорт із банку пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>point bank, catalogue, export, list, CSV, Excel, Pinnacle</source>
   <translation>банк пунктів, каталог, експорт, вивантаження, список, CSV, Excel, Pinnacle</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>Writes a catalogue of a point bank with its whole record, as text, a workbook, a PDF or a page to print. Text and workbooks can be loaded into a bank again. A DXF drawing and a Pinnacle table hold only the names, coordinates and heights.</source>
   <translation>Записує каталог банку пунктів з усіма полями в текст, книгу, PDF або сторінку для друку. Текст і книгу можна знову завантажити в банк. Креслення DXF і таблиця Pinnacle містять лише назви, координати та висоти.</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>With a title, a workbook also names the systems above its table.</source>
   <translation>Якщо задано заголовок, у книзі над таблицею зазначаються також системи координат і висот.</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>Points written: {count}.</source>
   <translation>Записано пунктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Load points into a bank</source>
   <translation>Завантажити пункти в банк</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>point bank, database, catalogue, geodetic points, index, load, import</source>
   <translation>банк пунктів, банк даних, база даних, каталог, геодезичні пункти, ДГМ, індекс, завантаження, імпорт</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Loads points from a layer or a table into a catalogue of a point bank. The bank is one GeoPackage, and it is created if the file does not exist. So is the catalogue. Each catalogue has one coordinate system and one height system, and refuses points in another.

The index, name, mark, centre, class and heights are found by the titles of the columns. Other columns are kept. A point without an index gets one from its 1:200 000 sheet and its class, such as M3701100, or takes that of the same station in another catalogue.

If any point cannot be loaded, the bank is left as it was.</source>
   <translation>Завантажує пункти з шару або таблиці в каталог банку пунктів. Банк — це один файл GeoPackage; якщо файлу немає, його буде створено. Те саме стосується каталогу. Кожен каталог має одну систему координат і одну систему висот та не приймає пунктів в іншій системі.

Індекс, назву, марку, центр, клас і висоти знаходять за заголовками стовпців. Решта стовпців зберігається. Пункт без індексу отримує його за своїм аркушем 1:200 000 і класом, наприклад M3701100, або бере індекс того самого пункту з іншого каталогу.

Якщо хоча б один пункт завантажити неможливо, банк залишається без змін.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Type the name of a new file to start a new bank.</source>
   <translation>Щоб створити новий банк, введіть назву нового файлу.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>CRS of the points, if not the layer's own</source>
   <translation>Система координат пунктів, якщо не та, що в шару</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Stop, and load nothing</source>
   <translation>Зупинитися й нічого не завантажувати</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Replace them</source>
   <translation>Замінити їх</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Keep them</source>
   <translation>Залишити їх</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>If the catalogue already has some of the points</source>
   <translation>Якщо частина пунктів уже є в каталозі</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Name of the quasigeoid model of these points</source>
   <translation>Назва моделі квазігеоїда цих пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Give an index to each point that has none</source>
   <translation>Надати індекс кожному пункту, який його не має</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Loaded from {source}</source>
   <translation>Завантажено з {source}</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Points loaded into “{path}”: {count}.</source>
   <translation>Завантажено пунктів у «{path}»: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>The system of the catalogue “{path}” is {own}, and that of the points is {other}. Transform the points first, or load them into another catalogue.</source>
   <translation>Система каталогу «{path}» — {own}, а система пунктів — {other}. Спершу перетворіть пункти або завантажте їх в інший каталог.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>The points are in a site grid, so they get no sheets and no indexes.</source>
   <translation>Пункти задано в умовній системі, тому вони не отримують ні аркушів, ні індексів.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Indexes given: {count}.</source>
   <translation>Надано індексів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Several points have the same index and centre number: {names}. Correct them. The bank is unchanged.</source>
   <translation>У кількох пунктів збігаються індекс і номер центра: {names}. Виправте їх. Банк не змінено.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>The catalogue already has {count} of these points: {names}.</source>
   <translation>У каталозі вже є {count} із цих пунктів: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Choose whether to replace or to keep them.</source>
   <translation>Виберіть, замінити їх чи залишити.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>They are replaced.</source>
   <translation>Їх замінено.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>They are kept as they were.</source>
   <translation>Їх залишено як були.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Print the catalogues of sheets from a point bank</source>
   <translation>Друк каталогів за аркушами з банку пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>point bank, catalogue, print, PDF, sheet, geodetic points, GOST 25634</source>
   <translation>банк пунктів, каталог, друк, PDF, аркуш, геодезичні пункти, ГОСТ 25634</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Prints a catalogue of coordinates and heights for each 1:200 000 sheet that has points in a catalogue of a point bank. North of 60° the sheets are double. The points are grouped by 1:50 000 sheet, then ordered by class and index.

Coordinates are given in the 6° Gauss-Krüger zone of the sheet, on the catalogue's own datum, unless you choose the catalogue's own plane. Each sheet is one file in the folder.</source>
   <translation>Друкує каталог координат і висот для кожного аркуша 1:200 000, на якому є пункти з каталогу банку. На північ від 60° аркуші здвоєні. Пункти групуються за аркушами 1:50 000, а всередині впорядковуються за класом та індексом.

Координати подаються в шестиградусній зоні Гаусса-Крюгера свого аркуша, на датумі каталогу, якщо не вибрано власну плоску систему каталогу. Кожен аркуш — окремий файл у теці.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>For example: M-37-I; M-37-II. Leave it empty for all.</source>
   <translation>Наприклад: M-37-I; M-37-II. Залиште порожнім, щоб надрукувати всі.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Sheets of 1:200 000</source>
   <translation>Аркуші 1:200 000</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>In the 6° zone of each sheet</source>
   <translation>У шестиградусній зоні кожного аркуша</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>In the catalogue's own plane</source>
   <translation>У плоскій системі самого каталогу</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Format</source>
   <translation>Формат</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Printed above the points, for example the accuracy of the networks.</source>
   <translation>Друкується над пунктами; наприклад, точність мереж.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Explanatory note</source>
   <translation>Пояснення</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Folder of catalogues</source>
   <translation>Тека каталогів</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Number of sheets</source>
   <translation>Кількість аркушів</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>This catalogue is in a site grid, so its sheets are unknown. Print it whole with “Export from a point bank”.</source>
   <translation>Цей каталог задано в умовній системі, тому його аркуші невідомі. Надрукуйте його цілком інструментом «Експорт із банку пунктів».</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>This catalogue has no plane of its own. Print it in the 6° zones.</source>
   <translation>Цей каталог не має власної плоскої системи. Надрукуйте його в шестиградусних зонах.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Catalogue of coordinates and heights of geodetic points on the sheet {name}</source>
   <translation>Каталог координат і висот геодезичних пунктів на аркуш {name}</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Catalogues of sheets printed: {count}.</source>
   <translation>Надруковано каталогів за аркушами: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>The catalogue has no points on the sheet {name}.</source>
   <translation>У каталозі немає пунктів на аркуші {name}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Coordinates, m</source>
   <translation>Координати, м</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>No.</source>
   <translation>№</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Name, centre type and mark</source>
   <translation>Назва, тип центра та марка</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Height, m</source>
   <translation>Висота, м</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Sheet {name}</source>
   <translation>Аркуш {name}</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>centre {number}</source>
   <translation>центр {number}</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>type {kind}</source>
   <translation>тип {kind}</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>mark {number}</source>
   <translation>марка {number}</translation>
  </message>
  <message>
   <location filename="../processing/bank/reading.py" />
   <source>Field for “{title}”, if it is not found</source>
   <translation>Поле «{title}», якщо його не знайдено автоматично</translation>
  </message>
  <message>
   <location filename="../processing/bank/reading.py" />
   <source>The layer “{layer}” has no points.</source>
   <translation>У шарі «{layer}» немає точок.</translation>
  </message>
  <message>
   <location filename="../processing/bank/reading.py" />
   <source>Fields: {fields}.</source>
   <translation>Поля: {fields}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Transform a catalogue of a point bank</source>
   <translation>Перерахувати каталог банку пунктів</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>point bank, catalogue, transform, convert, library</source>
   <translation>банк пунктів, каталог, перетворення, перерахунок, бібліотека</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Makes a new catalogue in another coordinate system from a catalogue of a point bank. It uses the state parameters, or a transformation from the library or a file. The points keep their indexes, so the two catalogues pair in any fit.

Normal heights are kept unless you choose other target heights. Quasigeoid heights, geocentric coordinates and velocities follow the datum by the state parameters. If any point cannot be transformed, the bank is left as it was.</source>
   <translation>Створює з каталогу банку пунктів новий каталог в іншій системі координат. Використовуються державні параметри або перетворення з бібліотеки чи файлу. Пункти зберігають індекси, тому обидва каталоги зіставляються в будь-якому підборі параметрів.

Нормальні висоти зберігаються, якщо не вибрано інші цільові висоти. Висоти квазігеоїда, геоцентричні координати та швидкості перераховуються на новий датум за державними параметрами. Якщо хоча б один пункт перетворити неможливо, банк залишається без змін.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Leave it empty for a site grid that has no CRS.</source>
   <translation>Залиште порожнім для будівельної сітки або умовної системи без СК.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Choose the target CRS, or a transformation into a site grid.</source>
   <translation>Виберіть цільову систему координат або перетворення в умовну систему.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Transformed from {source}</source>
   <translation>Перетворено з {source}</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Points transformed into “{path}”: {count}.</source>
   <translation>Перетворено пунктів у «{path}»: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>This transformation does not apply to these fields, which stay empty: {names}.</source>
   <translation>Це перетворення не застосовне до таких полів, і вони залишаються порожніми: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Coordinate sheet of a parcel</source>
   <translation>Відомість координат ділянки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>boundary, land parcel, plot, corners, turning points, area, perimeter, directional angles, cadastre</source>
   <translation>відомість, межа, земельна ділянка, поворотні точки, площа, периметр, дирекційні кути, кадастр, межування, землеустрій, геодані</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Lists the corners of parcels or lines with their coordinates, the lengths and directional angles of the sides, the perimeter, the area and its error. The sheet is a workbook, a PDF, a page to print, a text file or a DXF drawing, by the extension of its name.

Corners are numbered clockwise from the north-west, through all parts and holes. Neighbours share the numbers of their common corners. Lines keep their direction. Lengths, angles and areas are computed on the plane from the rounded coordinates, so they agree with the sheet.

A layer in degrees needs a plane system for the sheet, such as an MSK. A polygon whose sides cross has no true area, and goes to “Rejected features”.</source>
   <translation>Складає відомість поворотних точок ділянок або ліній: координати, довжини й дирекційні кути сторін, периметр, площу та її похибку. Залежно від розширення імені файлу відомість буде книгою Excel, PDF, сторінкою для друку, текстом або кресленням DXF.

Точки нумеруються за годинниковою стрілкою з північного заходу, наскрізно в усіх частинах і вирізах. Спільні точки суміжних ділянок мають однакові номери. Лінії зберігають свій напрямок. Довжини, кути й площі обчислюються на площині за округленими координатами, тому узгоджуються з відомістю.

Для шару в градусах виберіть плоску систему координат відомості, наприклад МСК. Полігон із самоперетином не має правильної площі й потрапляє у «Відхилені об’єкти».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Parcels or lines</source>
   <translation>Ділянки або лінії</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Name field</source>
   <translation>Поле назв</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>System of the sheet, if not the layer's own</source>
   <translation>Система координат відомості, якщо вона не та, що в шару</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>It gives the error of the area. With 0, the sheet does not state one.</source>
   <translation>За нею обчислюється похибка площі. Якщо задано 0, вона у відомості не зазначається.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>RMS error of a corner, Mt, m</source>
   <translation>СКП положення точки Mt, м</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Number of the first corner</source>
   <translation>Номер першої точки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Letters before each number</source>
   <translation>Літери перед номером, наприклад «н»</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Coordinate sheet</source>
   <translation>Відомість координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Numbered corners</source>
   <translation>Пронумеровані точки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>A sheet needs plane coordinates in metres. Choose a system in “{label}”.</source>
   <translation>Для відомості потрібні плоскі координати в метрах. Виберіть систему в полі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>A sheet holds at most {limit} corners. Select fewer features.</source>
   <translation>Відомість вміщує не більше {limit} точок. Виберіть менше об’єктів.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Total area: {area:.2f} m².</source>
   <translation>Загальна площа: {area:.2f} м².</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Boundaries: {count}. Corners: {corners}.</source>
   <translation>Меж: {count}. Поворотних точок: {corners}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>The feature is neither a polygon nor a line.</source>
   <translation>Об’єкт не є ні полігоном, ні лінією.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Arcs were replaced by chords, one for each degree of their turn.</source>
   <translation>Дуги замінено хордами, по одній на кожен градус повороту.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Its sides cross or its parts overlap. Repair the geometry.</source>
   <translation>Його сторони перетинаються або частини накладаються. Виправте геометрію.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Here lengths in {crs} differ from those on the ground by {percent:.1f}%, and areas by more. Choose a survey system in “{label}”.</source>
   <translation>Тут довжини в {crs} відрізняються від довжин на місцевості на {percent:.1f}%, а площі ще більше. Виберіть МСК або зону Гаусса-Крюгера в полі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>RMS error of a corner</source>
   <translation>Середня квадратична похибка положення точки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Coordinates of the corners of the boundary</source>
   <translation>Відомість координат поворотних точок межі</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_points.py" />
   <source>Rows without a height: {count}. The layer therefore has no Z, and the heights are only in its field “h”.</source>
   <translation>Рядків без висоти: {count}. Тому шар не має Z, і висоти записано лише в полі «h».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>“{name}”, from line {line}, is left out. {reason}</source>
   <translation>Об’єкт «{name}», що починається з рядка {line}, пропущено. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>Correct the catalogue.</source>
   <translation>Виправте каталог.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>The sides of these parcels cross. Check the order of their corners: {names}.</source>
   <translation>Сторони цих ділянок перетинаються. Перевірте порядок точок: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>These names stand in several places of the catalogue, and each place gave a feature of its own: {names}. If one boundary is meant, put its rows together.</source>
   <translation>Ці назви трапляються в кількох місцях каталогу, і кожне місце дало окремий об’єкт: {names}. Якщо це одна межа, поставте її рядки поспіль.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>Boundaries built: {count}.</source>
   <translation>Побудовано меж: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Change Gauss-Krüger zone</source>
   <translation>Змінити зону Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>zone, central meridian, Gauss-Kruger, project, MSK, SK-63</source>
   <translation>перерахунок із зони в зону, зона, осьовий меридіан, Гаусс-Крюгер, проєкція, МСК, СК-63</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Projects a layer into a 6° or 3° Gauss-Krüger zone, or onto any central meridian. The datum does not change, so the conversion is exact.

Give the zone number, or the central meridian, such as 37 20 or 37°20′. If you give neither, the zone that holds most features is used. With a non-standard meridian the false easting is 500 000 m, without a zone number.

To project into a zone of an MSK or of SK-63, choose it as the regional system; the datum is then changed if necessary. If the layer is already in an MSK, the number of the other zone is enough.</source>
   <translation>Проєктує шар у 6° або 3° зону Гаусса-Крюгера чи на будь-який осьовий меридіан. Датум не змінюється, тому перерахунок точний.

Вкажіть номер зони або осьовий меридіан, наприклад 37 20 або 37°20′. Якщо не вказати нічого, береться зона, в якій найбільше об’єктів. За нестандартного меридіана до ординат додається 500 000 м без номера зони.

Щоб перерахувати шар у зону МСК або СК-63, виберіть її як регіональну систему; датум тоді за потреби змінюється. Якщо шар уже в МСК, досить номера іншої зони.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Input layer</source>
   <translation>Вхідний шар</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Zone number</source>
   <translation>Номер зони</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>In the new zone</source>
   <translation>У новій зоні</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Number of transformed features</source>
   <translation>Кількість перетворених об’єктів</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Give the regional system or the central meridian, not both.</source>
   <translation>Задайте або регіональну систему, або осьовий меридіан.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>{system} has no zone {zone}. Its zones are: {names}.</source>
   <translation>У системі {system} немає зони {zone}. Її зони: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Give the zone's number or the central meridian, not both.</source>
   <translation>Задайте або номер зони, або осьовий меридіан.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>The meridian is non-standard, so the eastings have no zone number.</source>
   <translation>Меридіан нестандартний, тому в ординатах немає номера зони.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>The zone cannot be found from the features. Give the zone number.</source>
   <translation>За об’єктами шару визначити зону не вдалося. Вкажіть номер зони.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Convert a coordinate catalogue</source>
   <translation>Перерахувати каталог координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>convert coordinates, conversion, transform, recalculate, catalogue, list, points, CSV, Excel, GNSS, GPS, WGS 84, WGS84, SK-42, SK-63, SK-95, GSK-2011, UCS-2000, MSK, Baltic heights</source>
   <translation>перерахунок координат, переведення координат, перевести, перетворення координат, перетворити, конвертер, каталог, список, точки, ГНСС, СК-42, СК-63, СК-95, ГСК-2011, УСК-2000, МСК, балтійські висоти</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Converts a catalogue of points from one coordinate system to another, from a file to a file. It reads text files and workbooks, and writes text, a workbook, a PDF, a page to print or a DXF drawing. Names, further columns and the order of the rows are kept.

To turn GNSS heights into Baltic ones, choose ellipsoidal heights in “Source heights” and Baltic 1977 in “Target heights”. For centimetre accuracy, give a site calibration as the transformation file. Leave a system empty for a site grid that has no CRS.

The separator, the encoding and the columns are guessed, and the log says how. X is the northing, unless the header says otherwise. A bad row is left out and reported with its line number, and the other rows are converted. The limit is 128 MB.</source>
   <translation>Перераховує каталог точок з однієї системи координат в іншу, із файлу у файл. Читає текстові файли й книги Excel, а записує текст, книгу Excel, PDF, сторінку для друку або креслення DXF. Назви, додаткові стовпці й порядок рядків зберігаються.

Щоб перевести висоти ГНСС у балтійські, виберіть геодезичні висоти в параметрі «Вихідні висоти» й Балтійську систему 1977 року в параметрі «Цільові висоти». Для сантиметрової точності вкажіть калібрування ділянки як файл перетворення. Для умовної системи без СК залиште поле системи порожнім.

Роздільник, кодування і стовпці визначаються автоматично й зазначаються в журналі. X спрямовано на північ, якщо в заголовку не сказано інше. Рядок із помилкою пропускається, його номер повідомляється, а решта рядків перераховується. Граничний розмір файлу — 128 МБ.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Put the old coordinates beside the new ones</source>
   <translation>Вивести вихідні координати поруч із новими</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>In a workbook, put the title and the systems above the table</source>
   <translation>У книзі Excel зазначити над таблицею заголовок і системи</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Number of skipped rows</source>
   <translation>Кількість пропущених рядків</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Choose both coordinate systems, or give a transformation file for a site grid.</source>
   <translation>Виберіть обидві системи координат або, для умовної системи, вкажіть файл перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Points converted: {count}.</source>
   <translation>Перераховано точок: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>The column “{title}” seems to hold ellipsoidal heights, but is read as {heights}.</source>
   <translation>Схоже, у стовпці «{title}» геодезичні висоти, але його прочитано як: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Rows without a height: {count}. They are taken on the ellipsoid, at height 0.</source>
   <translation>Рядків без висоти: {count}. Ці точки прийнято на еліпсоїді, на висоті 0.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Heights converted from</source>
   <translation>Висоти перераховано з</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Lines of the source left out</source>
   <translation>Пропущені рядки вихідного файлу</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Export coordinate catalogue</source>
   <translation>Експорт каталогу координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>catalogue, CSV, text, Excel, Pinnacle, points, export</source>
   <translation>каталог, відомість координат, текст, пункти, точки, експорт, вивантажити координати</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Writes points as a catalogue: name, X (north), Y (east) and height; or latitude and longitude; or geocentric X, Y and Z. The datum stays the layer's. Points can each be written in their own Gauss-Krüger zone.

The extension of the file's name chooses between text, a DXF drawing, a workbook, a PDF and a page to print. The last two are documents to hand in, with a title and the names of the systems. A workbook becomes one if you give it a title.

Names come from the field “name”, and heights from Z or else from the field “h”, unless you choose other fields. In text, a name that a spreadsheet would run as a formula gets an apostrophe in front; the import removes it.</source>
   <translation>Записує пункти в каталог: назва, X (північ), Y (схід) і висота; або широта й довгота; або геоцентричні X, Y і Z. Датум залишається як у шарі. Кожен пункт можна записати в його зоні Гаусса-Крюгера.

Розширення імені файлу задає формат: текст, креслення DXF, книга Excel, PDF або сторінка для друку. Два останні — це документи для здавання, із заголовком і назвами систем. Книга стає таким документом, якщо задати заголовок.

Назви беруться з поля «name», а висоти — із Z або з поля «h», якщо не вибрано інші поля. У тексті перед назвою, яку електронна таблиця сприйняла б як формулу, ставиться апостроф; під час імпорту він вилучається.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Height field</source>
   <translation>Поле висоти</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>As in the layer</source>
   <translation>Як у шарі</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Each point in its own 6° zone</source>
   <translation>Кожен пункт у своїй 6-градусній зоні</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Each point in its own 3° zone</source>
   <translation>Кожен пункт у своїй 3-градусній зоні</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Latitude and longitude</source>
   <translation>Широта й довгота</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Further fields</source>
   <translation>Додаткові поля</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>{datum}, Gauss-Krüger zones of {width}°</source>
   <translation>{datum}, зони Гаусса-Крюгера завширшки {width}°</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Heights are taken from “{field}”.</source>
   <translation>Висоти взято з «{field}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Points: {count}. Datum: {datum}.</source>
   <translation>Пунктів: {count}. Датум: {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Marks for a missing height, such as −9999, are written as empty cells.</source>
   <translation>Ознаки відсутності висоти, наприклад −9999, записано як порожні клітинки.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>The table “{name}” is left out. {reason}</source>
   <translation>Таблицю «{name}» пропущено. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It is a view, and may show a table that was left out.</source>
   <translation>Це подання, і воно може показувати пропущену таблицю.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>The picture is not georeferenced.</source>
   <translation>Зображення не має прив’язки.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It states its own heights ({heights}), and they are used as the source.</source>
   <translation>У файлі вказано власні висоти ({heights}), і їх прийнято за вихідні.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It states its own CRS, {crs}, so the source CRS was not applied to it.</source>
   <translation>У файлі вказано власну систему координат, {crs}, тому вибрану вихідну систему до нього не застосовано.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It states no CRS. Choose one in “{label}”, and run again.</source>
   <translation>Систему координат не вказано. Виберіть її в полі «{label}» і запустіть ще раз.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>The result cannot be written as {old}, so it is written as {new}.</source>
   <translation>Результат не можна записати у форматі {old}, тому його записано у форматі {new}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_kinds.py" />
   <source>The folder holds over {count} files. Convert its subfolders one by one.</source>
   <translation>У теці понад {count} файлів. Перетворіть її підтеки по одній.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Add Gauss-Krüger coordinates</source>
   <translation>Додати координати Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>zone, convergence, scale, overlap strip, Gauss-Kruger, attributes</source>
   <translation>зона, зближення меридіанів, масштаб, смуга перекриття, Гаусса-Крюгера, атрибути, zone, Gauss-Kruger</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Adds to each point its zone, x (north), y (east), meridian convergence in degrees and scale, in the point's own zone. They are on the layer's datum unless you choose another. For GNSS points choose SK-42 or the datum of your catalogues: on WGS 84 the same point has coordinates that differ by about 150 m.

A point within 30′ of a zone boundary also gets its values in the neighbouring zone, in the fields that begin with overlap_. Geometries do not change.</source>
   <translation>Додає до кожної точки номер зони, x (на північ), y (на схід), зближення меридіанів у градусах і масштаб у її власній зоні. Їх обчислено на датумі шару, якщо не вибрано інший. Для точок ГНСС виберіть СК-42 або датум ваших каталогів: на WGS 84 координати тієї самої точки відрізняються приблизно на 150 м.

Точка в межах 30′ від межі зони отримує також значення в сусідній зоні, у полях, що починаються з overlap_. Геометрія не змінюється.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>The layer's own</source>
   <translation>Як у шару</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Datum of the coordinates</source>
   <translation>Датум координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Gauss-Krüger coordinates</source>
   <translation>Координати Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>The coordinates are on {datum}, which is not a datum of the state Gauss-Krüger zones. They can differ from those of SK-42 by over 100 m. If you need state coordinates, choose their datum in “{label}”.</source>
   <translation>Координати обчислено на датумі {datum}, на якому немає державних зон Гаусса-Крюгера. Вони можуть відрізнятися від координат СК-42 більш ніж на 100 м. Якщо потрібні державні координати, виберіть їхній датум у полі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Import coordinate catalogue</source>
   <translation>Імпорт каталогу координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>catalogue, CSV, text, Excel, Pinnacle, points, import, polygon from coordinates</source>
   <translation>каталог, текст, точки, імпорт, завантажити координати, полігон за координатами, ділянка за координатами</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Makes points, polygons or lines from a catalogue in a text file, a workbook or a Pinnacle table. Choose the CRS that it is written in: plane, geodetic or geocentric. The encoding, the separator and the columns are guessed, and the log says how; the advanced settings override the guess.

X is the northing and the latitude comes first, unless the header says otherwise. Rows of other Gauss-Krüger zones are recognised by their eastings and brought into the CRS's zone. Names stay as typed, and other columns are kept as text.

For polygons and lines, a new one begins under a heading, or where the column of parcels changes. A contour ends where its first point is repeated, and a contour inside another is a hole.

A bad row stops the import, with its line number, unless you choose to skip bad rows. The limit is 128 MB.</source>
   <translation>Будує точки, полігони або лінії за каталогом із текстового файлу, книги Excel або таблиці Pinnacle. Виберіть систему координат, у якій його складено: плоску, геодезичну або геоцентричну. Кодування, роздільник і стовпці визначаються автоматично й зазначаються в журналі; їх можна задати в додаткових параметрах.

Якщо в заголовку не зазначено інше, X спрямовано на північ, а широта йде першою. Рядки з інших зон Гаусса-Крюгера розпізнаються за ординатами й перераховуються в зону СК. Назви не змінюються, решта стовпців зберігається як текст.

Новий полігон або лінія починається під заголовком або там, де змінюється значення у стовпці ділянок. Контур закінчується повтором першої точки, а контур усередині іншого вважається вирізом.

Помилковий рядок зупиняє імпорт із зазначенням його номера, якщо не ввімкнено пропуск таких рядків. Обмеження — 128 МБ.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>CRS of the catalogue</source>
   <translation>СК каталогу</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>What to build</source>
   <translation>Що побудувати</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Polygons</source>
   <translation>Полігони</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Lines</source>
   <translation>Лінії</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Skip bad rows</source>
   <translation>Пропускати помилкові рядки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Column of parcels or lines</source>
   <translation>Стовпець із позначенням ділянки або лінії</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Its title, or its number from 1.</source>
   <translation>Заголовок стовпця або його номер, рахуючи з 1.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Imported catalogue</source>
   <translation>Імпортований каталог</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Geocentric coordinates can only be imported as points.</source>
   <translation>Геоцентричні координати можна імпортувати лише як точки.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Bad rows in {name}: {count}. Correct them, or switch on “Skip bad rows”.</source>
   <translation>Помилкових рядків у {name}: {count}. Виправте їх або ввімкніть «Пропускати помилкові рядки».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>converted</source>
   <translation>перетворено</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>partly converted</source>
   <translation>перетворено частково</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>copied unchanged</source>
   <translation>скопійовано без змін</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>failed</source>
   <translation>помилка</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>left out, because it is not a layer</source>
   <translation>пропущено, бо це не шар</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Drawings, MapInfo's NonEarth tables and shapefiles without a .prj need it.</source>
   <translation>Потрібна для креслень, таблиць MapInfo у план-схемі та шейп-файлів без .prj.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>CRS of the files that state none</source>
   <translation>Система координат файлів, у яких її не вказано</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Use the source CRS and heights also for files that state others</source>
   <translation>Застосовувати вихідну СК і висоти й до файлів, у яких указано інші</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Leave it empty to return to a site grid by a transformation file.</source>
   <translation>Залиште порожнім, щоб повернутися до умовної системи майданчика за файлом перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files converted</source>
   <translation>Перетворено файлів</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Finished earlier</source>
   <translation>Оброблено раніше</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files that failed</source>
   <translation>Файлів із помилками</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Cancelled. The finished files are kept, and the next run skips them.</source>
   <translation>Скасовано. Готові файли збережено, і наступний запуск їх пропустить.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>A map cannot be in a geocentric CRS. Use “Transform layer”.</source>
   <translation>Карта не може бути в геоцентричній системі координат. Скористайтеся інструментом «Перерахувати шар».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>The file of this name in the result is from an earlier run.</source>
   <translation>Файл із цією назвою в теці результату залишився від попереднього запуску.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>finished earlier</source>
   <translation>перетворено раніше</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>No file could be converted. {file}: {reason}</source>
   <translation>Не вдалося перетворити жодного файлу. {file}: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files converted: {converted}. Finished earlier: {skipped}. Failed: {failed}.</source>
   <translation>Перетворено файлів: {converted}. Готово раніше: {skipped}. З помилками: {failed}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>These files are not layers, and are left out: {names}.</source>
   <translation>Ці файли не є шарами, тому їх пропущено: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>These files failed, wholly or in part. Correct them and run again: {names}.</source>
   <translation>Ці файли не перераховано або перераховано лише частково. Виправте їх і запустіть знову: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Features that could not be transformed: {count}. See the table of files.</source>
   <translation>Об’єктів, які не вдалося перетворити: {count}. Див. таблицю файлів.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files</source>
   <translation>Файли</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>File</source>
   <translation>Файл</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Outcome</source>
   <translation>Підсумок</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Features</source>
   <translation>Об’єктів</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Remarks</source>
   <translation>Примітки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>The record of the earlier run was damaged and has been set aside as {path}. All the files are converted again.</source>
   <translation>Журнал попереднього запуску пошкоджено, його відкладено як {path}. Усі файли перетворюються заново.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Heights in drawings, rasters and attribute fields are not converted. These files still hold old heights: {names}.</source>
   <translation>Висоти в кресленнях, растрах і полях атрибутів не перераховуються. У цих файлах залишилися попередні висоти: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>These files are converted, but the log has warnings about them: {names}.</source>
   <translation>Ці файли перераховано, але в журналі є попередження про них: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Split layer by zone</source>
   <translation>Розділити шар за зонами</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>zone, split, Gauss-Krüger, separate</source>
   <translation>зона, розділити, Гаусс-Крюгер, розбити</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Writes one GeoPackage for each Gauss-Krüger zone that the layer reaches, projected into that zone on the layer's datum: zone_07.gpkg, zone_08.gpkg and so on.

Features are not cut: each goes whole to the zone that holds its middle.

With a regional system, such as MSK-50, each feature goes to the zone with the nearest central meridian. If the layer is already in an MSK but mixes coordinates of several zones, each feature goes to the zone whose number its easting begins with, and keeps its coordinates.</source>
   <translation>Записує по одному файлу GeoPackage для кожної зони Гаусса-Крюгера, якої сягає шар, у проєкції цієї зони на датумі шару: zone_07.gpkg, zone_08.gpkg і так далі.

Об’єкти не розрізаються: кожен цілком потрапляє до зони, де лежить його середина.

Якщо вибрано регіональну систему, наприклад МСК-50, кожен об’єкт потрапляє в зону з найближчим осьовим меридіаном. Якщо шар уже в МСК, але в ньому змішано координати кількох зон, кожен об’єкт потрапляє в зону, з номера якої починається його ордината, і зберігає свої координати.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Add the layers to the project</source>
   <translation>Додати шари до проєкту</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Folder for the zones</source>
   <translation>Тека для зон</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Layers</source>
   <translation>Шари</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>The state zones are used. For the zones of {name}, give it in “{label}”.</source>
   <translation>Використано державні зони. Щоб отримати зони системи {name}, вкажіть її в полі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Zone {number}</source>
   <translation>Зона {number}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Features in each zone: {counts}.</source>
   <translation>Об’єктів за зонами: {counts}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>No feature has a zone, so no layer was written.</source>
   <translation>Для жодного об’єкта не визначено зону, тому шарів не записано.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>The feature has no geometry.</source>
   <translation>Об’єкт не має геометрії.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Transform folder</source>
   <translation>Перерахувати теку</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>convert, conversion, batch, reproject, archive, GeoPackage, shapefile, MapInfo, TAB, DXF, MSK</source>
   <translation>пакетний перерахунок, переведення, перетворити, перепроєктувати, папка, архів, шейп-файл, креслення, МСК</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Transforms every vector layer, drawing and raster in a folder and its subfolders, or every table of one GeoPackage, in the same way as “Transform layer” and “Transform raster”. The new folder has the same subfolders, names, formats and styles. The inputs are not changed.

Each file is read in its own CRS. For files that state none, such as drawings, choose their CRS.

A bad file does not stop the run: the log and the report say what became of each file. A second run to the same folder converts only the files that failed, are new or have changed, even after a cancelled run.</source>
   <translation>Перетворює всі векторні шари, креслення й растри в теці та її підтеках або всі таблиці одного GeoPackage так само, як «Перерахувати шар» і «Перерахувати растр». У новій теці залишаються ті самі підтеки, назви, формати й стилі. Вихідні файли не змінюються.

Кожен файл читається у власній системі координат. Для файлів, у яких її не вказано, наприклад для креслень, виберіть її самі.

Файл із помилкою не зупиняє роботи: у журналі й звіті сказано, що сталося з кожним файлом. Повторний запуск у ту саму теку перетворює лише файли з помилками, нові та змінені, навіть після скасування.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Input folder</source>
   <translation>Вхідна тека</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Or a single GeoPackage</source>
   <translation>Або один GeoPackage</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Transformed folder</source>
   <translation>Тека з результатом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Choose either a folder or a single GeoPackage.</source>
   <translation>Виберіть або теку, або один GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>The results would overwrite the inputs. Choose another folder.</source>
   <translation>Результати перезаписали б вихідні файли. Виберіть іншу теку.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>{path} holds no layers, drawings or rasters.</source>
   <translation>У {path} немає шарів, креслень чи растрів.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>Transform layer</source>
   <translation>Перерахувати шар</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>convert coordinates, conversion, reproject, datum, SK-42, SK-63, SK-95, GSK-2011, PZ-90, UCS-2000, WGS 84, WGS84, MSK, Helmert, Baltic heights, GNSS, GPS, shapefile, MapInfo, DXF, AutoCAD</source>
   <translation>перерахунок координат, перерахунок шару, переведення координат, перевести, перетворення координат, перетворити, перепроєктувати, датум, СК-42, СК-63, СК-95, ГСК-2011, ПЗ-90, УСК-2000, МСК, Гельмерт, балтійські висоти, ГНСС, шейп-файл, креслення, Автокад</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>Transforms a vector layer between CRSs on SK-42, SK-95, PZ-90, GSK-2011, UCS-2000, WGS 84, the ITRF and other known datums, regional systems (MSK) included. By default it uses the state parameters, through PZ-90.11. The log and the report name each step and the accuracy, which is about 4 m for SK-42 because its network is distorted. You can give a transformation file or seven parameters of your own instead.

Z is converted when the height systems of both the source and the target are known: from “Source heights” and “Target heights”, from a 3D or compound CRS such as EPSG:4979, or from a site calibration. Otherwise Z is kept. Baltic heights come from the bundled EGM2008 geoid, which is good to a few decimetres, or from your own height grid. The log says what happened to Z, and a GeoPackage or a temporary layer remembers its height system. Attributes and M values stay as they are.

From a DXF to a DXF, the whole drawing is converted with its blocks, texts, arcs, hatches and layers. From a MapInfo TAB to a TAB, text objects and styles are kept.

The run stops if the eastings belong to another zone, or if X and Y are swapped. A feature that cannot be transformed goes to “Rejected features” with the reason.</source>
   <translation>Перераховує векторний шар між системами координат на СК-42, СК-95, ПЗ-90, ГСК-2011, УСК-2000, WGS 84, ITRF та інших відомих датумах, включно з регіональними системами (МСК). Типово використовуються державні параметри, через ПЗ-90.11. У журналі та звіті вказано всі кроки й точність; для СК-42 вона становить близько 4 м, бо її мережа деформована. Замість цих параметрів можна задати файл перетворення або власні сім параметрів.

Z перераховується, коли відомі і вихідна, і цільова системи висот: із параметрів «Вихідні висоти» та «Цільові висоти», із тривимірної або складеної СК, наприклад EPSG:4979, або з калібрування ділянки. Інакше Z не змінюється. Балтійські висоти отримуються за вбудованим геоїдом EGM2008 з точністю в кілька дециметрів або за вашою сіткою висот. У журналі сказано, що сталося із Z, а GeoPackage або тимчасовий шар запам’ятовує систему висот. Атрибути та значення M не змінюються.

Із DXF у DXF креслення перераховується цілком, із блоками, текстами, дугами, штрихуваннями та шарами. Із MapInfo TAB у TAB зберігаються текстові об’єкти та стилі.

Робота зупиняється, якщо ординати належать до іншої зони або X та Y переплутано. Об’єкт, який не можна перерахувати, потрапляє у «Відхилені об’єкти» із зазначенням причини.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>Transformed</source>
   <translation>Результат перерахунку</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>The chain as a transformation file</source>
   <translation>Ланцюжок як файл перетворення</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Transform project</source>
   <translation>Перерахувати проєкт</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>convert, conversion, reproject, all layers, layouts, styles, package, MSK, GSK-2011, qgz</source>
   <translation>перерахунок проєкту, переведення, перетворити, перепроєктувати, проект, усі шари, макети, стилі, запакувати, МСК, ГСК-2011</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Writes a new project in another CRS, with transformed copies of its data in a folder beside it. Styles, labels, joins and layouts are kept. Views, bookmarks, annotations and the maps of layouts show the same places at the same scales. The old project and its data are not changed.

Files are converted as by “Transform folder”, each from the CRS that its layer has in the project. Web maps, databases and files that fail stay connected to their old sources, and the report lists them. A second run converts only what is left.</source>
   <translation>Записує новий проєкт в іншій системі координат, а перетворені копії його даних кладе в теку поруч із ним. Стилі, підписи, зв’язки й макети зберігаються. Види, закладки, анотації та карти макетів показують ті самі місця в тих самих масштабах. Старий проєкт і його дані не змінюються.

Файли перетворюються так само, як у «Перерахувати теку», кожен із тієї системи координат, яку задано його шару в проєкті. Вебкарти, бази даних і файли з помилками залишаються під’єднаними до старих джерел і перелічуються у звіті. Повторний запуск перетворює лише те, що залишилося.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>QGIS projects (*.qgz *.qgs)</source>
   <translation>Проєкти QGIS (*.qgz *.qgs)</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Project, if not the open one</source>
   <translation>Файл проєкту (типово відкритий проєкт)</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>New project</source>
   <translation>Новий проєкт</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Folder of data</source>
   <translation>Тека з даними</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Give the new project the extension .qgz or .qgs.</source>
   <translation>Дайте новому проєкту розширення .qgz або .qgs.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>These layers are not converted. They keep their old sources and CRSs, and QGIS places them by its own transformations: {names}.</source>
   <translation>Ці шари не перетворено. У них залишилися попередні джерела й системи координат, і QGIS розміщує їх власними перетвореннями: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Views, maps and annotations that stay in their old CRS: {count}.</source>
   <translation>Видів, карт і анотацій, що залишилися в попередній системі координат: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Choose a file for “{label}”.</source>
   <translation>Виберіть файл для параметра «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>The layer “{name}” has unsaved edits. Save them or discard them first.</source>
   <translation>У шарі «{name}» є незбережені зміни. Спочатку збережіть або скасуйте їх.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Nearest neighbour</source>
   <translation>Найближчий сусід</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Bilinear</source>
   <translation>Білінійна</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Cubic</source>
   <translation>Кубічна</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Cubic spline</source>
   <translation>Кубічний сплайн</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Lanczos</source>
   <translation>Ланцош</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Average</source>
   <translation>Середнє</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Most frequent value</source>
   <translation>Найчастіше значення</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Change with the datum if the file says that it holds ζ, ξ or η</source>
   <translation>Змінювати разом із датумом, якщо у файлі зазначено, що це ζ, ξ або η</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Geoid heights, which change with the datum</source>
   <translation>Висоти геоїда, змінюються разом із датумом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Never change</source>
   <translation>Ніколи не змінюються</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Deflections in the meridian ξ, ″, which change with the datum</source>
   <translation>Відхилення прямовисної лінії в меридіані ξ, ″, що змінюються разом із датумом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Deflections in the prime vertical η, ″, which change with the datum</source>
   <translation>Відхилення прямовисної лінії в першому вертикалі η, ″, що змінюються разом із датумом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Gravity anomalies, from the 1971 system to PZ-90.11</source>
   <translation>Аномалії сили тяжіння, із системи 1971 року в ПЗ-90.11</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Gravity anomalies, from PZ-90.11 to the 1971 system</source>
   <translation>Аномалії сили тяжіння, із ПЗ-90.11 у систему 1971 року</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Resampling</source>
   <translation>Передискретизація</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Transform raster</source>
   <translation>Перерахувати растр</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>convert, conversion, reproject, warp, datum, SK-42, SK-95, GSK-2011, map, orthophoto, DEM</source>
   <translation>перерахунок растра, переведення, перетворити, перепроєктувати, трансформувати, датум, СК-42, СК-95, ГСК-2011, карта, ортофотоплан, ЦМР</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Warps a raster to another CRS by the same transformation as “Transform layer”. The resolution, nodata, palettes and the names of categories are kept. A picture with JPEG compression is compressed in the same way, unless you ask for a lossless result.

The heights in a DEM stay as they are; use “Convert heights of a raster” to change them. Geoid heights and deflections of the vertical are measured from a datum's ellipsoid, so their values change with the datum. Gravity anomalies can be converted from the 1971 system to PZ-90.11, or back.

The result has empty margins. If the raster has no nodata value, they get an unused value or an alpha band. A raster with a palette is resampled only by the nearest neighbour or the most frequent value.</source>
   <translation>Трансформує растр в іншу СК тим самим перетворенням, що й «Перерахувати шар». Роздільна здатність, значення «немає даних», палітри та назви категорій зберігаються. Зображення зі стисненням JPEG стискається так само, якщо ви не обрали результат без втрат.

Висоти в ЦМР не змінюються; щоб змінити їх, скористайтеся інструментом «Перерахувати висоти растра». Висоти геоїда та відхилення прямовисної лінії відлічуються від еліпсоїда датума, тому їхні значення змінюються разом із датумом. Аномалії сили тяжіння можна перерахувати із системи 1971 року в ПЗ-90.11 і назад.

Результат має порожні поля. Якщо растр не має значення «немає даних», вони отримують невикористане значення або альфа-канал. Растр із палітрою перераховується лише за найближчим сусідом або за найчастішим значенням.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Input raster</source>
   <translation>Вхідний растр</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Values of the cells</source>
   <translation>Значення комірок</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Never use JPEG compression</source>
   <translation>Не використовувати стиснення JPEG</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>A raster cannot be in a geocentric CRS.</source>
   <translation>Растр не може бути в геоцентричній СК.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Palette indexes cannot be averaged: the nearest neighbour is used.</source>
   <translation>Індекси палітри не можна усереднювати: застосовано метод найближчого сусіда.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>The values change smoothly, so they are resampled bilinearly.</source>
   <translation>Значення змінюються плавно, тому перераховуються білінійно.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>A virtual raster cannot hold the result. Use .tif.</source>
   <translation>Результат не можна записати у віртуальний растр. Використайте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Result: {width} × {height} pixels.</source>
   <translation>Результат: {width} × {height} пікс.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>The values follow the datum, and change by {low} to {high}.</source>
   <translation>Значення слідують за датумом і змінюються на величину від {low} до {high}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Like the input, the result has JPEG compression, of quality {quality}.</source>
   <translation>Як і вхідний растр, результат стиснено в JPEG, з якістю {quality}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>Zone width</source>
   <translation>Ширина зони</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>With the zone: 7 410 453</source>
   <translation>З номером зони: 7 410 453</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>With 500 000 only: 410 453</source>
   <translation>Лише з 500 000: 410 453</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>True: −89 547</source>
   <translation>Дійсна: −89 547</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>How to write Y (east)</source>
   <translation>Запис ординати Y (схід)</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>An MSK or a district of SK-63, whose zones are used instead of the state ones.</source>
   <translation>МСК або район СК-63, зони яких беруться замість державних.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>Regional system</source>
   <translation>Регіональна система</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>“{name}” is not a built-in regional system with numbered zones.</source>
   <translation>«{name}» не є вбудованою регіональною системою з нумерованими зонами.</translation>
  </message>
  <message>
   <location filename="../processing/dialogs.py" />
   <source>Choose…</source>
   <translation>Вибрати…</translation>
  </message>
  <message>
   <location filename="../processing/dialogs.py" />
   <source>Choose the layer and both CRSs first.</source>
   <translation>Спершу виберіть шар та обидві системи координат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>As the number of points allows</source>
   <translation>За кількістю пунктів</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Calibrate a site</source>
   <translation>Калібрувати ділянку</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>site calibration, localisation, localization, GNSS, GPS, RTK, local system, MSK, Baltic heights, inclined plane, common points</source>
   <translation>калібрування ділянки, калібровка, локалізація, ділянка, ГНСС, місцева система, МСК, балтійські висоти, позначки, відмітки, похила площина, спільні пункти</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Ties GNSS coordinates to a site's X, Y and H, as a field controller does. The result is one file with which “Transform layer” takes GNSS points to the site, heights included, and back. The site may have a known CRS or none at all.

The model grows with the number of points. In plan, one point gives a shift, and two or more give a shift, a rotation and a scale. In height, one or two points give an offset over the quasigeoid, and three or more give an inclined plane. With four in plan and six in height, the accuracy can be stated too.

Each point can serve for plan, for height or for both. A site point without a height serves for plan only. Blunders are flagged in plan and in height separately.</source>
   <translation>Пов’язує координати ГНСС із X, Y і H ділянки, як це робить польовий контролер. Результат — один файл, за яким «Перерахувати шар» переводить точки ГНСС у систему ділянки разом із висотами й назад. СК ділянки може бути відома або не задана зовсім.

Модель ускладнюється з кількістю пунктів. У плані один пункт дає зсув, два й більше — зсув, поворот і масштаб. За висотою один або два пункти дають зсув відносно квазігеоїда, три й більше — похилу площину. За чотирьох планових і шести висотних пунктів оцінюється й точність.

Кожен пункт може слугувати для плану, для висоти або для обох. Пункт ділянки без висоти слугує лише для плану. Грубі помилки позначаються у плані й за висотою окремо.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Model in plan</source>
   <translation>Модель у плані</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Model in height</source>
   <translation>Модель за висотою</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Height grid, instead of the bundled EGM2008</source>
   <translation>Сітка висот замість вбудованої EGM2008</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Allowed error in height, m</source>
   <translation>Допустима похибка за висотою, м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>RMS in height, m</source>
   <translation>СКП за висотою, м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Number of points flagged in height</source>
   <translation>Кількість пунктів, позначених за висотою</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Compare datum transformations</source>
   <translation>Порівняти перетворення датума</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>datum, link, EPSG, GOST 51794, parameters, accuracy, choose, difference</source>
   <translation>датум, перехід, EPSG, ГОСТ 51794, параметри, точність, вибрати, розбіжність</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Lists every known transformation between the datums of two CRSs where your data lie: the state parameters, the older GOST sets, the operations of PROJ's registry, and the transformations in your library. Each has its area of use, its stated accuracy, and the distance in metres between its result and the default one at that place.

Give a layer, or click a place. With neither, the middle of the CRSs' area is taken.

To use one of them in a tool such as “Transform layer”, press “Choose…” beside the transformation file, or type its code into the advanced parameter “Datum transformation”.</source>
   <translation>Перелічує всі відомі перетворення між датумами двох систем координат у районі ваших даних: державні параметри, набори попередніх ГОСТів, операції з реєстру PROJ і перетворення з вашої бібліотеки. Для кожного зазначено область застосування, заявлену точність і відстань у метрах між його результатом і типовим результатом у цьому місці.

Задайте шар або вкажіть місце на карті. Інакше береться середина області систем координат.

Щоб застосувати один із переходів, наприклад в інструменті «Перерахувати шар», натисніть «Вибрати…» поруч із файлом перетворення або введіть його код у додатковому параметрі «Перетворення датума».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Layer that shows where the data lie</source>
   <translation>Шар, що задає район даних</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Place</source>
   <translation>Місце</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Choose a layer or the source CRS.</source>
   <translation>Виберіть шар або вихідну систему координат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>PROJ triangulation</source>
   <translation>Тріангуляція PROJ</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Export transformation</source>
   <translation>Експорт перетворення</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>PROJ, pipeline, NTv2, gsb, grid, tinshift, WKT2, MapInfo, towgs84</source>
   <translation>PROJ, конвеєр, сітка, pipeline, NTv2, gsb, grid, tinshift, WKT2, MapInfo, towgs84</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Writes a transformation file in a form that other programs read.

A PROJ pipeline holds any transformation exactly. The triangles of a digital model are written to a second file beside it. WKT2 holds seven parameters as an EPSG method, and any other transformation as a PROJ pipeline. A MapInfo line holds seven parameters or a plane transformation.

An NTv2 grid and a PROJ triangulation only approximate the transformation, over the area of its common points or over an extent that you give. The log states the error of the approximation. Unless you set the step of the grid, it is chosen to keep that error under 1 cm, and subgrids are added where a digital model needs them.</source>
   <translation>Записує файл перетворення у вигляді, зрозумілому іншим програмам.

Конвеєр PROJ точно передає будь-яке перетворення. Трикутники цифрової моделі записуються в другий файл поруч. У WKT2 сім параметрів записуються як метод EPSG, а будь-яке інше перетворення — як конвеєр PROJ. Рядок MapInfo передає сім параметрів або перетворення на площині.

Сітка NTv2 і тріангуляція PROJ лише наближають перетворення в області його спільних пунктів або в заданому вами охопленні. Похибка наближення зазначається в журналі. Якщо крок сітки не задано, він добирається так, щоб вона була меншою за 1 см, а там, де це потрібно цифровій моделі, додаються вкладені сітки.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Extent of a grid or a triangulation</source>
   <translation>Охоплення сітки або тріангуляції</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Step of a grid, arc minutes</source>
   <translation>Крок сітки, кутові мінути</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Make the pipeline for points without heights</source>
   <translation>Створити конвеєр для точок без висот</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Exported file</source>
   <translation>Експортований файл</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Largest error of the export, m</source>
   <translation>Найбільша похибка експорту, м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>This format takes the positions only. A PROJ pipeline holds the heights too.</source>
   <translation>У цей формат потрапляє лише планове положення. Конвеєр PROJ містить і висоти.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The pipeline takes the easting or the longitude first, in metres or degrees.</source>
   <translation>Конвеєр приймає першою ординату або довготу, у метрах чи градусах.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>It needs the points' heights, and transforms them too.</source>
   <translation>Він потребує висот точок і перетворює їх також.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>An NTv2 grid shifts latitudes and longitudes, so both systems need a CRS.</source>
   <translation>Сітка NTv2 зсуває широти й довготи, тому обидві системи координат мають бути задані.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The grid has {rows} × {columns} nodes, every {north:g}′ north and {east:g}′ east.</source>
   <translation>Вузлів сітки: {rows} × {columns}, з кроком {north:g}′ за широтою та {east:g}′ за довготою.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>Cells refined by subgrids: {count}. A program that ignores them is up to {metres:.3f} m off there, and so is PROJ going backward.</source>
   <translation>Комірок, уточнених вкладеними сітками: {count}. Програма, що їх не враховує, дає там похибку до {metres:.3f} м, як і PROJ у зворотному напрямку.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The grid is a rectangle and reaches beyond the model. Its shifts there only continue the model's edge: use it only among the common points.</source>
   <translation>Сітка прямокутна й виходить за межі моделі. Її зсуви там лише продовжують край моделі: застосовуйте її тільки між спільними пунктами.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The file has {count} vertices, and leads from “{source}” to “{target}”.</source>
   <translation>Вершин у файлі: {count}; він задає перехід від «{source}» до «{target}».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>EPSG has no method for this chain: only programs built on PROJ can run it.</source>
   <translation>В EPSG немає методу для цього ланцюжка: виконати його можуть лише програми на основі PROJ.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The operation leads from “{source}” to “{target}”.</source>
   <translation>Операція задає перехід від «{source}» до «{target}».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The line defines “{name}”. MapInfo goes through WGS 84, so define “{other}” there as the plugin does: {line}</source>
   <translation>Рядок визначає «{name}». MapInfo перераховує через WGS 84, тому задайте там «{other}» так само, як у плагіні: {line}</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>It needs the file {path}, and names it by this absolute path.</source>
   <translation>Потрібен також файл {path}; посилання на нього записано цим абсолютним шляхом.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The export differs from the transformation by {rms:.4f} m RMS and at most {largest:.4f} m, measured at {count} points.</source>
   <translation>Результат експорту відрізняється від перетворення на {rms:.4f} м (СКП) і не більше ніж на {largest:.4f} м. Перевірено точок: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The export is up to {largest:.3f} m off. Choose a smaller extent or step, or the PROJ pipeline, which loses nothing.</source>
   <translation>Похибка експорту сягає {largest:.3f} м. Зменште охоплення чи крок або виберіть конвеєр PROJ, у якому немає втрат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Fit seven parameters</source>
   <translation>Підібрати сім параметрів</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Helmert, 7 parameters, common points, local parameters, GNSS, towgs84</source>
   <translation>Гельмерт, 7 параметрів, параметри переходу, спільні пункти, локальні параметри, ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Fits 7, 6 or 3 Helmert parameters by least squares to points that are known on two datums. The result keeps the shape of the source network. Use it to place an accurate new survey in an old system, or to find blunders before you build a digital model. To take GNSS points to a site's coordinates and levelled heights, use “Calibrate a site”.

You need at least three points that are not on one line, and it is best to have five or more around the area of the work. The layers may be in any CRS, or hold geocentric X, Y and Z without a CRS. Z is taken as the height. Unless both layers have Z, only the positions are fitted.</source>
   <translation>Визначає методом найменших квадратів 7, 6 або 3 параметри Гельмерта за пунктами, відомими у двох датумах. Форма вихідної мережі зберігається. Так можна вписати точне нове знімання в стару систему або знайти грубі помилки перед побудовою цифрової моделі. Для переходу від точок ГНСС до координат ділянки й нівелірних висот скористайтеся інструментом «Калібрувати ділянку».

Потрібно щонайменше три пункти, що не лежать на одній прямій, а краще п’ять і більше навколо району робіт. Шари можуть бути в будь-якій системі координат або містити геоцентричні X, Y і Z без неї. Z вважається висотою. Якщо Z є не в обох шарах, використовується лише планове положення.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Origin of the topocentric form: latitude; longitude</source>
   <translation>Початок топоцентричної форми: широта; довгота</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>On the source datum. By default, the centroid of the common points.</source>
   <translation>На вихідному датумі. Типово — центр ваги спільних пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Give the origin as a latitude and a longitude, such as 55.75; 37.62.</source>
   <translation>Задайте початок широтою й довготою, наприклад 55.75; 37.62.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>Build a digital model</source>
   <translation>Побудувати цифрову модель</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>common points, triangulation, Delaunay, TIN, rubber sheet, misclosure, blunder</source>
   <translation>спільні пункти, тріангуляція, Делоне, трансформаційне поле, гумовий аркуш, нев’язка, груба помилка</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>Builds a digital model of the coordinate differences between two systems. It consists of a Helmert transformation and a triangulation that interpolates the remaining differences. The model reproduces the common points exactly, so the data take on the shape of the target network. Use it to move old surveys into a more accurate system. Z is not changed, and weights affect only the Helmert part.

Each point is checked against a model that is built without it, and the difference is the point's misclosure. Points outside the triangles cannot be transformed, so include at least two rows of common points beyond the area of the work. If you give that area as a working boundary, you are warned where there are fewer rows, and the model also refuses points outside the boundary. The tool needs the Python package scipy.</source>
   <translation>Будує цифрову модель різниць координат двох систем. Вона складається з перетворення Гельмерта й тріангуляції, за якою інтерполюються залишкові різниці. Модель точно відтворює спільні пункти, тому дані набувають форми цільової мережі. Так можна перевести старі знімання в точнішу систему. Z не змінюється, а ваги впливають лише на перетворення Гельмерта.

Кожен пункт перевіряється за моделлю, побудованою без нього; різниця називається нев’язкою пункту. Точки поза трикутниками перетворити не можна, тому за межами району робіт потрібно щонайменше два ряди спільних пунктів. Якщо задати робочу межу, ви отримаєте попередження про місця, де рядів менше, а модель відхилятиме й точки за цією межею. Потрібен пакет Python scipy.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>The area of the work. The model will refuse points outside it.</source>
   <translation>Район робіт. Точки поза ним модель не перетворюватиме.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_plane.py" />
   <source>Fit a plane transformation</source>
   <translation>Підібрати перетворення на площині</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_plane.py" />
   <source>Helmert, common points, similarity, affine, rigid, site grid, four parameters</source>
   <translation>Гельмерт, спільні пункти, подібність, афінне, жорстке, умовна система, будівельна сітка, чотири параметри, Helmert, affine</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_plane.py" />
   <source>Fits a shift, a rotation and a scale in the plane by least squares to points that are known in two systems. The rigid model keeps the scale at 1, and the affine model gives each axis its own rotation and scale. Z is not changed.

Two points are enough for a solution, or three for the affine model, but nothing checks it until you add more. A layer may have no CRS, as is usual for a site grid. A layer in degrees is projected first.</source>
   <translation>Визначає методом найменших квадратів зсув, поворот і масштаб на площині за пунктами, відомими у двох системах. У жорсткій моделі масштаб дорівнює 1, а в афінній кожна вісь має власні поворот і масштаб. Z не змінюється.

Для розв’язку достатньо двох пунктів, для афінної моделі — трьох, але без додаткових пунктів він нічим не контролюється. Шар може не мати системи координат, як зазвичай будівельна сітка. Шар у градусах спочатку проєктується.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Fit seven parameters sheet by sheet</source>
   <translation>Підібрати сім параметрів за аркушами</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Helmert, common points, local parameters, map sheets, RMS, deformation</source>
   <translation>Гельмерт, спільні пункти, локальні параметри, аркуші карт, СКП, деформація, Helmert, RMS</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Fits 7, 6 or 3 parameters for each map sheet that contains a common point, and draws a map of the sheets coloured by the RMS of their residuals. In SK-42, separate parameters for each 1:200 000 sheet leave residuals under 10 cm on most sheets.

The fit of a sheet also uses the points in a margin around it. If that gives fewer than five points, the margin is widened by up to one sheet. The sheets are laid out on the datum of the source points. The parameters of neighbouring sheets give different results along their common side, so build a digital model for work that crosses it.</source>
   <translation>Визначає 7, 6 або 3 параметри для кожного аркуша карти, на якому є спільний пункт, і будує схему аркушів, забарвлених за СКП залишкових розбіжностей. У СК-42 окремі параметри для кожного аркуша 1:200 000 залишають на більшості аркушів розбіжності, менші за 10 см.

Для аркуша використовуються й пункти у смузі навколо нього. Якщо пунктів менше п’яти, смуга розширюється, але не більше ніж на один аркуш. Аркуші будуються на датумі вихідної системи. Параметри сусідніх аркушів дають різні результати вздовж спільної рамки, тому для робіт, що її перетинають, побудуйте цифрову модель.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Margin of supporting points, sheets</source>
   <translation>Смуга навколишніх пунктів, в аркушах</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Parameters by sheets</source>
   <translation>Параметри за аркушами</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Folder for each sheet's transformation file</source>
   <translation>Тека для файлів перетворення за аркушами</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Under {metres} m</source>
   <translation>Менше ніж {metres} м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>{metres} m or more</source>
   <translation>{metres} м і більше</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheets: {count}.</source>
   <translation>Аркушів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheets with too few or unsuitable points (see the remarks): {count} ({names}).</source>
   <translation>Аркуші, де пунктів замало або вони непридатні (див. примітки): {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>The RMS in plan is {median} m on the median sheet, and {worst} m on the worst.</source>
   <translation>СКП у плані: медіана за аркушами {median} м, на найгіршому аркуші {worst} м.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheets</source>
   <translation>Аркуші</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>The distribution of the RMS over the sheets.</source>
   <translation>Розподіл СКП за аркушами.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheet</source>
   <translation>Аркуш</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>No fit</source>
   <translation>Немає розв’язку</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Import transformation</source>
   <translation>Імпорт перетворення</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>NTv2, gsb, GeoTIFF, grid, tinshift, triangulation, PROJ, library</source>
   <translation>NTv2, gsb, GeoTIFF, сітка, tinshift, тріангуляція, PROJ, бібліотека</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Makes a transformation file from an NTv2 grid (either byte order, with subgrids), a grid in PROJ's GeoTIFF form, or a PROJ triangulation file. The result holds all the data and works in both directions.

The source and target CRSs are read from the file if it names them. Otherwise choose them yourself, in the direction in which the file transforms. For a grid, only their datums matter. These formats do not state an accuracy. If you know it, enter it, and the reports will show it.

Give a name to keep the result in your library of transformations. A Pulkovo transformation file, such as one from a colleague, is always added to the library.</source>
   <translation>Створює файл перетворення із сітки NTv2 (з будь-яким порядком байтів, із вкладеними сітками), сітки GeoTIFF для PROJ або файлу тріангуляції PROJ. Результат містить усі дані й працює в обидва боки.

Вихідна й цільова системи координат беруться з файлу, якщо їх у ньому зазначено. Інакше виберіть їх самі, у тому напрямку, в якому перетворює файл. Для сітки важливі лише їхні датуми. Точність у цих форматах не зазначається. Якщо вона вам відома, введіть її, і вона з’явиться у звітах.

Задайте назву, щоб зберегти результат у бібліотеці перетворень. Файл перетворення Pulkovo, наприклад отриманий від колеги, завжди додається до бібліотеки.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Grids, triangulations and transformation files (*.gsb *.tif *.tiff *.json)</source>
   <translation>Сітки, тріангуляції та файли перетворень (*.gsb *.tif *.tiff *.json)</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Input file</source>
   <translation>Вхідний файл</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The file states its own CRSs and accuracy, and those are kept.</source>
   <translation>У файлі вказано його власні системи координат і точність; їх і збережено.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The file asks to extrapolate, but points outside it will be refused.</source>
   <translation>Файл передбачає екстраполяцію, але точки за його межами буде відхилено.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The grid's header names no known datum (“{text}”). Give “{label}”.</source>
   <translation>У заголовку сітки немає відомого датума («{text}»). Задайте параметр «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The file does not state “{label}”, so a plane without a CRS is assumed.</source>
   <translation>У файлі не зазначено параметр «{label}», тому прийнято площину без системи координат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>List or share the library of transformations</source>
   <translation>Переглянути або передати бібліотеку перетворень</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>library, passport, transformation, share, export, saved</source>
   <translation>бібліотека, паспорт, перетворення, передати, експорт, збережені</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Lists the transformations that are kept in your QGIS profile, each with its passport: name, source and target systems, type, accuracy, comment and model files. Give one or two CRSs to list only those that fit them.

To share the listed transformations, choose a folder. Each is copied there as one file, which a colleague adds to their own library with “Import transformation”.

A transformation enters the library when you fit or import it and give it a name there. Every tool then takes that name in place of a transformation file.</source>
   <translation>Перелічує перетворення, що зберігаються у вашому профілі QGIS, з їхніми паспортами: назва, вихідна й цільова системи, тип, точність, коментар і файли моделі. Задайте одну або дві системи координат, щоб отримати лише відповідні їм.

Щоб передати перелічені перетворення, виберіть теку. Кожне копіюється туди одним файлом, який колега додасть до своєї бібліотеки інструментом «Імпорт перетворення».

Перетворення потрапляє до бібліотеки, якщо під час його обчислення чи імпорту задати назву для бібліотеки. Після цього будь-який інструмент приймає цю назву замість файлу перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Library of transformations</source>
   <translation>Бібліотека перетворень</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Folder for copies</source>
   <translation>Тека для копій</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Number listed</source>
   <translation>Кількість записів</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Transformations listed: {count}.</source>
   <translation>Перетворень у списку: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Remove from the library of transformations</source>
   <translation>Вилучити з бібліотеки перетворень</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>library, passport, transformation, delete</source>
   <translation>бібліотека, паспорт, перетворення, вилучити</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Deletes transformations from the library in your QGIS profile, with their passports and models. Projects that use one keep their own copy of it.

Separate several names with semicolons. An asterisk stands for any text.</source>
   <translation>Вилучає перетворення з бібліотеки у вашому профілі QGIS разом із паспортами й моделями. Проєкти, у яких їх застосовано, зберігають власні копії.

Кілька назв розділяйте крапкою з комою. Зірочка замінює будь-який текст.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Names</source>
   <translation>Назви</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Number removed</source>
   <translation>Видалено записів</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>The library has no transformation called “{name}”.</source>
   <translation>У бібліотеці немає перетворення «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/arrows.py" />
   <source>At a scale of 1:{scale}, an arrow of 1 cm shows a deflection of {seconds}″.</source>
   <translation>У масштабі 1:{scale} стрілка завдовжки 1 см відповідає відхиленню {seconds}″.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Astro-geodetic deflections</source>
   <translation>Астрономо-геодезичні відхилення прямовисної лінії</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>deflection of the vertical, plumb line, astronomical, Laplace station</source>
   <translation>відхилення прямовисної лінії, висок, астрономічний, пункт Лапласа, deflection of the vertical, Laplace</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Compares the astronomical latitude and longitude of points with their geodetic ones, and adds xi, eta and the total deflection, in arcseconds, on the layer's datum.

The fields hold degrees, or text such as 55 45 12.5. Heights, from a field or from Z, correct ξ for the curvature of the normal plumb line, up to 0.17″ a kilometre.</source>
   <translation>Порівнює астрономічні широту й довготу пунктів із геодезичними та додає xi, eta і повне відхилення в кутових секундах, на датумі шару.

Поля містять градуси або текст на зразок 55 45 12.5. За висотами з поля або із Z у ξ вводиться поправка за кривину нормальної силової лінії, до 0,17″ на кілометр.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Field of astronomical latitudes</source>
   <translation>Поле астрономічних широт</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Field of astronomical longitudes</source>
   <translation>Поле астрономічних довгот</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Field of heights, instead of Z</source>
   <translation>Поле висот, замість Z</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Deflections</source>
   <translation>Відхилення прямовисної лінії</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Points without a Z are taken at height 0.</source>
   <translation>Для точок без Z прийнято висоту 0.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>The deflection is over 5′. Check the astronomical coordinates and the CRS.</source>
   <translation>Відхилення перевищує 5′. Перевірте астрономічні координати та СК.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Free-air anomalies</source>
   <translation>Аномалії у вільному повітрі</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Free-air anomalies of the 1971 system</source>
   <translation>Аномалії у вільному повітрі в системі 1971 року</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Bouguer anomalies</source>
   <translation>Аномалії Буге</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Bouguer anomalies of the 1971 system</source>
   <translation>Аномалії Буге в системі 1971 року</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Compute a quasigeoid from gravity anomalies</source>
   <translation>Обчислити квазігеоїд за аномаліями сили тяжіння</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>gravimetric quasigeoid, geoid, Stokes, Vening Meinesz, Molodensky, remove-compute-restore, terrain correction, deflection</source>
   <translation>гравіметричний квазігеоїд, геоїд, Стокс, Венінг-Мейнес, Молоденський, видалення-відновлення, поправка за рельєф, відхилення виска</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Computes the quasigeoid height ζ and the deflections ξ and η on the terrain from a raster of gravity anomalies and a DEM, by the remove-compute-restore method. It subtracts a global model from the anomalies, adds the terrain correction, integrates the residual anomalies over a spherical cap around each node, and adds the model back.

The anomalies should extend beyond the extent by the radius of the cap, which is 1° by default. Where they are missing, the global model is used instead, with a warning. If you give no extent, the result covers the raster of anomalies without that margin.

With good data the shape of the surface is right to a few centimetres, but its level differs from that of the height system by decimetres. Give the result as the grid to “Fit a local quasigeoid” to tie it to benchmarks, or directly to “Convert heights”.</source>
   <translation>Обчислює висоту квазігеоїда ζ і відхилення прямовисної лінії ξ та η на поверхні Землі за растром аномалій сили тяжіння і ЦМР методом «вилучення — обчислення — відновлення». Від аномалій віднімається глобальна модель, додається поправка за рельєф, залишкові аномалії інтегруються по круговій зоні навколо кожного вузла, після чого внесок моделі відновлюється.

Аномалії мають виходити за охоплення на радіус зони інтегрування, типово 1°. Там, де їх немає, використовується глобальна модель і видається попередження. Якщо охоплення не задано, результат покриває растр аномалій без цієї крайової смуги.

За добрих даних форма поверхні правильна до кількох сантиметрів, але її рівень відрізняється від рівня системи висот на дециметри. Укажіть результат як сітку в інструменті «Підібрати локальний квазігеоїд», щоб прив’язати його до реперів, або одразу в інструменті «Перерахувати висоти».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Gravity anomalies, mGal</source>
   <translation>Аномалії сили тяжіння, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The raster holds</source>
   <translation>Растр містить</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>DEM of normal heights</source>
   <translation>ЦМР нормальних висот</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Sheet name, instead of an extent</source>
   <translation>Номенклатура аркуша, замість охоплення</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Datum of the result, if not that of the anomalies</source>
   <translation>Датум результату, якщо він не той, що в аномалій</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>By default the result has the cells of the anomalies.</source>
   <translation>Типово комірки результату ті самі, що в растра аномалій.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Step, minutes of arc</source>
   <translation>Крок, кутові мінути</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Radius of the cap, degrees</source>
   <translation>Радіус зони інтегрування, градуси</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Highest degree removed from Stokes's kernel</source>
   <translation>Найбільший степінь, що вилучається з функції Стокса</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The default is 120 divided by the radius of the cap. Give 0 to remove none.</source>
   <translation>Типово — 120, поділене на радіус зони. Задайте 0, щоб нічого не вилучати.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Density for the terrain correction, g/cm³</source>
   <translation>Густина для поправки за рельєф, г/см³</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Give 0 if the anomalies already include the terrain correction.</source>
   <translation>Задайте 0, якщо поправку за рельєф уже введено в аномалії.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Density of the Bouguer layer, g/cm³</source>
   <translation>Густина проміжного шару, г/см³</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The default is the density that the raster records, or else 2.3.</source>
   <translation>Типово береться густина, записана в растрі, а якщо її немає — 2,3.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Gravimetric quasigeoid</source>
   <translation>Гравіметричний квазігеоїд</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Narrowest margin of anomalies, degrees</source>
   <translation>Найменша смуга аномалій навколо охоплення, градуси</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Share of gaps in the anomalies, %</source>
   <translation>Частка пропусків в аномаліях, %</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The anomalies and the DEM must be two different rasters.</source>
   <translation>Аномалії та ЦМР мають бути двома різними растрами.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>This tool needs a model in spherical harmonics, such as EGM2008.</source>
   <translation>Цьому інструменту потрібна модель у сферичних гармоніках, наприклад EGM2008.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The model ends at degree {degree}. No higher degree can be removed from the kernel.</source>
   <translation>Модель обмежена степенем {degree}. Вищі степені вилучити з функції Стокса не можна.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The cap is too small for this model, so the wavelengths that are longer than the cap and shorter than the model resolves are lost. Take a cap of at least {cap}°, or a model of a higher degree.</source>
   <translation>Зона інтегрування замала для цієї моделі: втрачаються хвилі, довші за зону, але коротші за роздільність моделі. Задайте радіус щонайменше {cap}° або візьміть модель вищого степеня.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The cap has a radius of {cap}°. Degrees up to {degree} are removed from the kernel.</source>
   <translation>Радіус зони інтегрування — {cap}°. З функції Стокса вилучено степені до {degree}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The raster says that it is in the 1971 system, so it is converted.</source>
   <translation>У растрі вказано систему 1971 року, тому аномалії перераховано.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The margin of anomalies round the extent is too narrow: {margin}°, where the cap needs {cap}°. Near the edge the result is little better than the global model. Add data or take a smaller extent.</source>
   <translation>Смуга аномалій навколо охоплення завузька: {margin}° замість потрібних {cap}°. Біля краю результат мало чим кращий за глобальну модель. Додайте дані або зменште охоплення.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The anomalies have gaps in {percent}% of the cells. The global model is used there, so the result is less accurate near the gaps.</source>
   <translation>У {percent}% комірок аномалій немає. Там використовується глобальна модель, тому поблизу пропусків результат менш точний.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The DEM has no height in {percent}% of the cells with anomalies. The mean height around them, or sea level, is taken there, without a terrain correction.</source>
   <translation>У {percent}% комірок з аномаліями в ЦМР немає висоти. Там прийнято середню висоту околиці або рівень моря, без поправки за рельєф.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Cells left empty, far from any anomaly: {count}.</source>
   <translation>Комірок, залишених порожніми далеко від аномалій: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The residual anomalies have a mean of {mean} mGal and a standard deviation of {scatter} mGal.</source>
   <translation>Залишкові аномалії: середнє {mean} мГал, стандартне відхилення {scatter} мГал.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The anomalies differ systematically from the global model, which shifts and tilts ζ. Check “{label}”: they may be Bouguer anomalies, or belong to the 1971 system.</source>
   <translation>Аномалії систематично відрізняються від глобальної моделі, що зсуває і нахиляє ζ. Перевірте параметр «{label}»: можливо, це аномалії Буге або аномалії в системі 1971 року.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Residual anomalies (observed minus model), mGal</source>
   <translation>Залишкові аномалії (виміряні мінус модельні), мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Terrain correction, mGal</source>
   <translation>Поправка за рельєф, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>of which from the anomalies</source>
   <translation>зокрема за аномаліями</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>To tie the surface to a height system, use “Fit a local quasigeoid”.</source>
   <translation>Щоб прив’язати поверхню до системи висот, скористайтеся інструментом «Підібрати локальний квазігеоїд».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Quantity</source>
   <translation>Величина</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Least</source>
   <translation>Мінімум</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Greatest</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Mean</source>
   <translation>Середнє</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Fit local point masses</source>
   <translation>Підібрати локальні точкові маси</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>point masses, TM-60, local gravity model, layers, least squares</source>
   <translation>точкові маси, ТМ-60, локальна модель гравітаційного поля, шари, найменші квадрати, МНК, point masses, TM-60</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Adds layers of shallower point masses to TM-60, so that within an extent it agrees with a more detailed model or with a raster. Each layer is fitted by least squares to the residuals of the previous layers. A layer resolves wavelengths down to about twice its spacing, and holds up to 4000 masses.

Gravity over a limited area does not determine the long wavelengths of ζ. A fit to Δg or δg therefore takes them from the model, or from the bundled EGM2008 if a raster is given. The log states the accuracy of ζ, ξ and η.

The result is a table that every gravity tool takes as a model file. The table states the area in which the model is valid, and the tools warn of points outside it. A raster must hold values on the ellipsoid, in the normal field of PZ-90.11.</source>
   <translation>Додає до ТМ-60 шари менш глибоких точкових мас, щоб у межах охоплення вона узгоджувалася з докладнішою моделлю або з растром. Кожен шар підбирається методом найменших квадратів за залишковими розбіжностями попередніх шарів. Шар передає хвилі завдовжки приблизно від двох його кроків і містить до 4000 мас.

Сила тяжіння на обмеженій території не визначає довгих хвиль ζ. Тому під час підбору за Δg або δg вони беруться з моделі, а якщо задано растр, то з вбудованої EGM2008. У журналі вказується точність ζ, ξ та η.

Результат — таблиця, яку всі гравіметричні інструменти приймають як файл моделі. У ній указано область дії моделі, й інструменти попереджають про точки за її межами. Растр має містити значення на еліпсоїді в нормальному полі ПЗ-90.11.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Raster, instead of a model</source>
   <translation>Растр, замість моделі</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Quantity to fit</source>
   <translation>Величина для підбору</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Spacings of the layers, minutes of arc</source>
   <translation>Кроки шарів, кутові мінути</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Name of the model</source>
   <translation>Назва моделі</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Point masses</source>
   <translation>Точкові маси</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>CSV files (*.csv)</source>
   <translation>Файли CSV (*.csv)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS residual at the check points</source>
   <translation>СКП на контрольних точках</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS error of ζ, m</source>
   <translation>СКП ζ, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS error of ξ, ″</source>
   <translation>СКП ξ, ″</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS error of η, ″</source>
   <translation>СКП η, ″</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>TM-60 is the base of the fit. Choose a more detailed model or a raster.</source>
   <translation>ТМ-60 є основою підбору. Виберіть докладнішу модель або растр.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>The long wavelengths of ζ, below degree {degree}, come from {model}.</source>
   <translation>Довгі хвилі ζ, нижче степеня {degree}, узято з моделі {model}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>{quantity}: RMS {before} with TM-60 alone, {after} with the layers.</source>
   <translation>{quantity}: СКП {before} лише з ТМ-60, {after} із шарами.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Spacing, ′</source>
   <translation>Крок, ′</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Depth, km</source>
   <translation>Глибина, км</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>The check points lie at random over the area, and take no part in the fit.</source>
   <translation>Контрольні точки розміщено в області випадково, у підборі вони не беруть участі.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Estimated RMS errors: {zeta} m in ζ, and {deflection}″ in each of ξ and η. The errors of the raster itself are not included.</source>
   <translation>Оцінка СКП: {zeta} м для ζ і по {deflection}″ для ξ та η. Похибки самого растра не враховано.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>With the layers</source>
   <translation>Із шарами</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Residuals of ζ after the fit.</source>
   <translation>Залишкові розбіжності ζ після підбору.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS differences from the model: {zeta} m in ζ, {xi}″ in ξ and {eta}″ in η.</source>
   <translation>Середні квадратичні розбіжності з моделлю: {zeta} м за ζ, {xi}″ за ξ та {eta}″ за η.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Anomalies from measured gravity</source>
   <translation>Аномалії за виміряною силою тяжіння</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>free-air, Bouguer, 1971 system, Helmert formula, gravimetry, normal gravity</source>
   <translation>у вільному повітрі, Буге, система 1971 року, формула Гельмерта, гравіметрія, нормальна сила тяжіння, free-air, Bouguer</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Reduces gravity measured on the ground to free-air and Bouguer anomalies, in mGal, both in the chosen normal field and in the 1971 gravimetric system. It also converts free-air anomalies of the 1971 system.

The tool needs normal heights, from a field or from Z. The Bouguer layer is a flat plate, with no terrain correction. State maps use a density of 2.3 g/cm³.</source>
   <translation>Обчислює за виміряною на земній поверхні силою тяжіння аномалії у вільному повітрі й аномалії Буге, у мГал, у вибраному нормальному полі та в гравіметричній системі 1971 року. Перераховує також аномалії у вільному повітрі із системи 1971 року.

Потрібні нормальні висоти, з поля або із Z. Проміжний шар вважається плоским, поправка за рельєф не вводиться. На державних картах прийнято густину 2,3 г/см³.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Field of gravity, mGal</source>
   <translation>Поле значень сили тяжіння, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Measured gravity</source>
   <translation>Виміряна сила тяжіння</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>The field holds</source>
   <translation>Вміст поля</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Correct normal gravity for the atmosphere</source>
   <translation>Ввести в нормальну силу тяжіння поправку за атмосферу</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Anomalies</source>
   <translation>Аномалії</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>The height is beyond 50 km. Give it in metres.</source>
   <translation>Висота перевищує 50 км. Задайте її в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>The value gives an impossible anomaly. Check that it is in mGal, and whether the field holds measured gravity or anomalies.</source>
   <translation>Значення дає неможливу аномалію. Перевірте, чи задано його в мГал і що містить поле: виміряну силу тяжіння чи аномалії.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Gravity field at points</source>
   <translation>Гравітаційне поле в точках</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>quasigeoid, geoid, deflection, anomaly, normal gravity, EGM2008, TM-60</source>
   <translation>квазігеоїд, геоїд, відхилення прямовисної лінії, аномалія, нормальна сила тяжіння, ТМ-60, geoid, gravity, EGM2008, TM-60</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Adds these fields to each point: zeta (the quasigeoid height, m), xi and eta (the deflections of the vertical, ″), and anomaly, disturbance and normal_gravity (mGal). ζ, ξ and η are referred to the layer's datum.

Heights come from a field or from Z. Without them the points lie on the ellipsoid.

To get ζ of the full EGM2008 model, choose its bundled 2.5′ grid as the model. You can also give any other height grid. ξ and η are then computed from the slopes of that grid, and gravity still comes from a model.</source>
   <translation>Додає до кожної точки поля zeta (висота квазігеоїда, м), xi та eta (відхилення прямовисної лінії, ″), а також anomaly, disturbance і normal_gravity (мГал). ζ, ξ та η віднесено до датума шару.

Висоти беруться з поля або із Z. Без них точки вважаються розташованими на еліпсоїді.

Щоб отримати ζ повної моделі EGM2008, виберіть як модель її вбудовану сітку з кроком 2,5′. Можна вказати й будь-яку іншу сітку висот. Тоді ξ та η обчислюються за нахилами цієї сітки, а сила тяжіння, як і раніше, береться з моделі.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Ellipsoidal</source>
   <translation>Геодезичні</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Normal</source>
   <translation>Нормальні</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Ignored: points lie on the ellipsoid</source>
   <translation>Не враховуються: точки лежать на еліпсоїді</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Heights</source>
   <translation>Висоти</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Add the total deflection, T and the acceleration</source>
   <translation>Додати повне відхилення, T і прискорення</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Gravity field</source>
   <translation>Гравітаційне поле</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Gravity field raster</source>
   <translation>Растр гравітаційного поля</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>quasigeoid, geoid, deflection, anomaly, Bouguer, isolines, EGM2008, TM-60, height grid</source>
   <translation>квазігеоїд, геоїд, відхилення виска, аномалія, Буге, ізолінії, EGM2008, ТМ-60, сітка висот</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Computes quasigeoid heights, deflections of the vertical, gravity anomalies and other quantities as the bands of a GeoTIFF, over an extent or a map sheet. ζ, ξ and η are referred to the datum of the CRS.

The values are computed on the ellipsoid, at a given height or on a DEM. Each value belongs to the centre of its cell, and the centres fall on whole multiples of the step. The cells can also hold means over standard trapezia. To cross 180°, give an extent such as 170…190 or 170…−170.

Isolines are drawn for the first quantity, every 0.5 m, 0.5″ or 0.5 mGal as on state maps, or at a wider interval if they would merge at the map's scale. Arrows show the deflection of the vertical. The vertical grid holds ζ for PROJ's vgridshift and +geoidgrids.

To get ζ of the full EGM2008 model, choose its bundled 2.5′ grid as the model. You can also give any other height grid. ξ and η are then computed from the slopes of that grid, and gravity still comes from a model.</source>
   <translation>Обчислює висоти квазігеоїда, відхилення прямовисної лінії, аномалії сили тяжіння та інші величини як канали GeoTIFF для охоплення або аркуша карти. ζ, ξ та η віднесено до датума СК.

Значення обчислюються на еліпсоїді, на заданій висоті або на ЦМР. Кожне значення належить до центра своєї комірки, а координати центрів кратні кроку. Комірки можуть також містити середні за стандартними трапеціями. Щоб перетнути меридіан 180°, задайте охоплення на зразок 170…190 або 170…−170.

Ізолінії будуються для першої величини через 0,5 м, 0,5″ або 0,5 мГал, як на державних картах, або рідше, якщо в масштабі карти вони злилися б. Стрілки показують відхилення прямовисної лінії. Вертикальна сітка містить ζ для vgridshift і +geoidgrids у PROJ.

Щоб отримати ζ повної моделі EGM2008, виберіть як модель її вбудовану сітку з кроком 2,5′. Можна вказати й будь-яку іншу сітку висот. Тоді ξ та η обчислюються за нахилами цієї сітки, а сила тяжіння, як і раніше, береться з моделі.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Quantities</source>
   <translation>Величини</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>CRS of the raster</source>
   <translation>СК растра</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>In a projected CRS, a minute counts as 1852 m.</source>
   <translation>У плоскій СК мінута вважається рівною 1852 м.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Nodes at the step</source>
   <translation>Вузли із заданим кроком</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Nodes of state maps, 1.25′ × 1.875′</source>
   <translation>Вузли державних карт, 1,25′ × 1,875′</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Means over {rows}′ × {columns}′</source>
   <translation>Середні за трапеціями {rows}′ × {columns}′</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Cells</source>
   <translation>Комірки</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Height above the ellipsoid, m</source>
   <translation>Висота над еліпсоїдом, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>DEM of normal heights, instead of a height</source>
   <translation>ЦМР у нормальних висотах, замість висоти</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Cell size in a projected CRS, m</source>
   <translation>Розмір комірки у плоскій СК, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Interval of the isolines</source>
   <translation>Переріз ізоліній</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Map scale for isolines and arrows (the denominator)</source>
   <translation>Масштаб карти для ізоліній і стрілок (знаменник)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>The default is the sheet's scale, or one at which the extent fills a screen.</source>
   <translation>Типово — масштаб аркуша або той, у якому охоплення займає екран.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Isolines</source>
   <translation>Ізолінії</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Arrows of the deflection</source>
   <translation>Стрілки відхилення прямовисної лінії</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Vertical grid for PROJ</source>
   <translation>Вертикальна сітка для PROJ</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>GeoTIFF (*.tif)</source>
   <translation>GeoTIFF (*.tif)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>A vertical grid needs a geographic CRS and values at nodes.</source>
   <translation>Для вертикальної сітки потрібні географічна СК і значення у вузлах.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>The raster is made on “{datum}”, the other end of the transformation file.</source>
   <translation>Растр будується на датумі «{datum}» — іншому боці файлу перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>A cell size in metres has no use in a geographic CRS: the step is used.</source>
   <translation>У географічній СК розмір комірки в метрах незастосовний: використано крок.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Trapezia and the nodes of state maps need a geographic CRS.</source>
   <translation>Для трапецій і вузлів державних карт потрібна географічна СК.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Give a height or a DEM, not both.</source>
   <translation>Задайте щось одне: висоту або ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>No cell has a value: the extent lies outside the DEM, the grid or the CRS.</source>
   <translation>У жодній комірці немає значення: охоплення лежить поза ЦМР, сіткою або СК.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Cells left empty, outside the DEM, the grid or the CRS: {count}.</source>
   <translation>Комірок, залишених порожніми поза ЦМР, сіткою або СК: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Print gravity sheets</source>
   <translation>Друк аркушів гравіметричних карт</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>quasigeoid map, deflection map, gravity map, Bouguer map, isolines, print, PDF, sheet</source>
   <translation>карта висот квазігеоїда, карта відхилень виска, гравіметрична карта, карта Буге, ізолінії, друк, PDF, аркуш</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Prints the quasigeoid height ζ, a deflection of the vertical or a gravity anomaly on named sheets, a PDF page for each, at their true scale. A page has labelled isolines, the values at the nodes, a legend and the standard margin. The total deflection is also shown by arrows.

The values come from a model, or from your own raster, such as a computed quasigeoid. ζ, ξ and η are referred to the datum of the map.

As on state maps, isolines run every 0.5 m, 0.5″ or 0.5 mGal, and the nodes are 1.25′ × 1.875′ apart. Where that could not be read at the sheet's scale, or would leave the sheet blank, another interval or step is taken, and the margin states it.</source>
   <translation>Друкує висоту квазігеоїда ζ, відхилення прямовисної лінії або аномалію сили тяжіння на аркушах заданої номенклатури, по сторінці PDF на аркуш, у справжньому масштабі. На сторінці є підписані ізолінії, значення у вузлах, легенда і стандартне позарамкове оформлення. Повне відхилення прямовисної лінії показується ще й стрілками.

Значення беруться з моделі або з вашого растра, наприклад обчисленого квазігеоїда. ζ, ξ та η належать до датума карти.

Як на державних картах, ізолінії проводяться через 0,5 м, 0,5″ або 0,5 мГал, а вузли йдуть через 1,25′ × 1,875′. Якщо в масштабі аркуша це не читалося б або залишило б аркуш порожнім, береться інший переріз чи крок, і це зазначається за рамкою.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>With a DEM, the model's values lie on the terrain and not on the ellipsoid.</source>
   <translation>Якщо задано ЦМР, значення моделі подаються на земній поверхні, а не на еліпсоїді.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Printed sheets</source>
   <translation>Аркуші для друку</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>PDF files (*.pdf)</source>
   <translation>Файли PDF (*.pdf)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The sheets share one legend, so they must be of one scale.</source>
   <translation>Аркуші мають спільну легенду, тому вони мають бути одного масштабу.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The polar sheet cannot be printed. Use “Gravity field raster”.</source>
   <translation>Полярний аркуш надрукувати не можна. Скористайтеся інструментом «Растр гравітаційного поля».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The raster has no values on the sheet {name}.</source>
   <translation>У растрі немає значень на аркуші {name}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The raster covers only a part of the sheet {name}; the rest is left blank.</source>
   <translation>Растр покриває лише частину аркуша {name}; решту залишено порожньою.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Normal field: {normal}.</source>
   <translation>Нормальне поле: {normal}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The values lie on the terrain.</source>
   <translation>Значення подано на земній поверхні.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The values lie on the ellipsoid.</source>
   <translation>Значення подано на еліпсоїді.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The total deflection needs a raster with bands named xi and eta.</source>
   <translation>Для повного відхилення прямовисної лінії потрібен растр із каналами xi та eta.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Source: {name}.</source>
   <translation>Джерело: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Degree spectrum of a gravity model</source>
   <translation>Степеневий спектр моделі гравітаційного поля</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>degree variances, spherical harmonics, coefficients, errors, Kaula</source>
   <translation>степеневі дисперсії, сферичні гармоніки, коефіцієнти, похибки, Каула, degree variances, Kaula</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Lists, for each degree, the amplitude of the coefficients of the disturbing potential and their contribution to the quasigeoid height (m) and to the gravity anomaly (mGal). The same figures are given for the errors of the coefficients. The report plots them.

A model of point masses is first expanded in spherical harmonics, to degree 60 unless you set a maximum degree.</source>
   <translation>Виводить для кожного степеня амплітуду коефіцієнтів збурювального потенціалу та їхній внесок у висоту квазігеоїда (м) і в аномалію сили тяжіння (мГал). Ті самі величини подаються для похибок коефіцієнтів. У звіті будуються їхні графіки.

Модель точкових мас спочатку розкладається за сферичними функціями до степеня 60, якщо не задано максимального степеня.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Spectrum</source>
   <translation>Спектр</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Degree</source>
   <translation>Степінь</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Signal</source>
   <translation>Сигнал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Error</source>
   <translation>Похибка</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>The output table holds all degrees.</source>
   <translation>У таблиці результатів наведено всі степені.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Grid gravity anomalies</source>
   <translation>Побудувати сітку аномалій сили тяжіння</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>interpolation, kriging, Bouguer map, free-air, gravity survey, stations</source>
   <translation>інтерполяція, крігінг, карта Буге, вільне повітря, гравіметричне знімання, пункти</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Makes rasters of free-air and Bouguer anomalies from scattered stations. Free-air anomalies follow the terrain, so they are reduced to the smoother Bouguer anomalies, interpolated by kriging, and restored with the heights of a DEM.

The accuracy is estimated by leave-one-out cross-validation: each station is predicted from its neighbours alone. The RMS of these residuals is the error to expect between stations. A station whose residual is far larger than the rest is flagged. The rasters have no values far from the stations.

“Anomalies from measured gravity” prepares the stations for this tool, and “Compute a quasigeoid from gravity anomalies” takes its result.</source>
   <translation>Будує растри аномалій у вільному повітрі й аномалій Буге за окремими пунктами. Аномалії у вільному повітрі повторюють рельєф, тому вони зводяться до гладкіших аномалій Буге, інтерполюються кригінгом і відновлюються за висотами ЦМР.

Точність оцінюється ковзним контролем: значення на кожному пункті передбачається лише за сусідніми. СКП за цими розбіжностями показує очікувану похибку між пунктами. Пункт, розбіжність на якому набагато більша за решту, позначається. Далеко від пунктів растри не мають значень.

Пункти готує інструмент «Аномалії за виміряною силою тяжіння», а результат приймає інструмент «Обчислити квазігеоїд за аномаліями сили тяжіння».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Gravity stations</source>
   <translation>Гравіметричні пункти</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Field of free-air anomalies, mGal</source>
   <translation>Поле аномалій у вільному повітрі, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Stations with neither a height nor a Z take their heights from the DEM.</source>
   <translation>Для пунктів без висоти і без Z висота береться з ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The default follows the spacing of the stations and the cells of the DEM.</source>
   <translation>Типово крок обирається за щільністю пунктів і комірками ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Greatest distance from a station, km</source>
   <translation>Найбільша відстань від пункту, км</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Leave flagged stations out</source>
   <translation>Вилучити позначені пункти</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Leave-one-out RMS error, mGal</source>
   <translation>СКП ковзного контролю, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Number of flagged stations</source>
   <translation>Кількість позначених пунктів</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The rasters have a step of {step}′, and reach {reach} km beyond the stations.</source>
   <translation>Крок растрів — {step}′, значення є до {reach} км від пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The station has no possible height, either of its own or in the DEM.</source>
   <translation>Пункт не має допустимої висоти — ні власної, ні в ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The anomaly is impossible. Give free-air anomalies in mGal.</source>
   <translation>Така аномалія неможлива. Задайте аномалії у вільному повітрі в мГал.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>No station lies within or near the extent.</source>
   <translation>В охопленні та поруч із ним немає жодного пункту.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Cells left empty, outside the DEM or the CRS: {count}.</source>
   <translation>Порожніх комірок поза ЦМР або областю СК: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Stations: {count}, usually {spacing} km apart.</source>
   <translation>Пунктів: {count}, звичайна відстань між ними — {spacing} км.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The stations lie {metres} m from the DEM on average, which shifts the free-air anomalies. Check the field of heights and the units of the DEM.</source>
   <translation>Висоти пунктів відрізняються від ЦМР у середньому на {metres} м, що зміщує аномалії у вільному повітрі. Перевірте поле висот і одиниці ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Leave-one-out residual, mGal</source>
   <translation>Розбіжність ковзного контролю, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Flagged stations: {count}. Their residuals, mGal: {residuals}.</source>
   <translation>Позначено пунктів: {count}. Їхні залишкові розбіжності, мГал: {residuals}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The largest residuals</source>
   <translation>Найбільші залишкові розбіжності</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Station</source>
   <translation>Станція</translation>
  </message>
  <message>
   <location filename="../processing/gravity/isolines.py" />
   <source>There would be over {limit} levels of isolines. Take a wider interval.</source>
   <translation>Кількість рівнів ізоліній перевищила б {limit}. Збільште переріз.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/isolines.py" />
   <source>Isolines are drawn every {interval}.</source>
   <translation>Ізолінії проведено через {interval}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/isolines.py" />
   <source>GDAL could not trace the isolines. {reason}</source>
   <translation>GDAL не вдалося побудувати ізолінії. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Orient a reference ellipsoid</source>
   <translation>Зорієнтувати референц-еліпсоїд</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>datum, orientation, reference ellipsoid, best fit, quasigeoid, Krasovsky</source>
   <translation>датум, орієнтування, референц-еліпсоїд, найкраще наближення, квазігеоїд, Красовський, datum, ellipsoid, Krasovsky</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Finds where the centre of an ellipsoid must lie for the ellipsoid to fit the quasigeoid best over a territory. Its axes stay parallel to the geocentric ones. The tool minimises the mean of ζ² + p(ξ² + η²). The default, p = 0, uses heights alone and gives the most stable answer.

The result is a transformation file from the new datum into PZ-90.11. The report gives ζ, ξ and η before and after, beside those of SK-42, and the new datum's CRS. Over a small territory the shift is poorly determined, and the report says so.</source>
   <translation>Знаходить положення центра еліпсоїда, за якого він найкраще підходить до квазігеоїда на території. Його осі залишаються паралельними геоцентричним. Мінімізується середнє значення ζ² + p(ξ² + η²). Типово p = 0: використовуються лише висоти, що дає найстійкіший розв’язок.

Результат — файл перетворення з нового датума в ПЗ-90.11. У звіті наведено ζ, ξ та η до й після орієнтування поруч зі значеннями для СК-42, а також СК нового датума. На малій території зсув визначається погано, і звіт повідомляє про це.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Weight p of the deflections, m² per square arcsecond</source>
   <translation>Вага відхилень p, м² на квадратну кутову секунду</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Name of the new datum</source>
   <translation>Назва нового датума</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>RMS of ζ, m</source>
   <translation>Середнє квадратичне ζ, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>CRS of the new datum</source>
   <translation>СК нового датума</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>“{name}” is a known datum. Choose another name.</source>
   <translation>«{name}» — відомий датум. Виберіть іншу назву.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>The territory holds over {limit} points. Take a larger step.</source>
   <translation>Кількість точок на території перевищує {limit}. Збільште крок.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>The mask layer has no polygons.</source>
   <translation>У шарі маски немає полігонів.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>A change of 1 m RMS in the quasigeoid can move the centre by {metres} m.</source>
   <translation>Середня квадратична зміна квазігеоїда на 1 м може змістити центр на {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Shift from the new datum into PZ-90.11: ΔX = {x} m, ΔY = {y} m, ΔZ = {z} m.</source>
   <translation>Зсув із нового датума в ПЗ-90.11: ΔX = {x} м, ΔY = {y} м, ΔZ = {z} м.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>RMS of ζ: {before} m before, {after} m after, {sk42} m on SK-42. Points: {count}.</source>
   <translation>Середнє квадратичне ζ: до — {before} м, після — {after} м, у СК-42 — {sk42} м. Точок: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>The territory is small, so the problem is ill-conditioned: very different shifts fit it almost as well. Do not use the datum outside it.</source>
   <translation>Територія мала, тому задача погано обумовлена: зовсім інші зсуви підходять майже так само добре. Не використовуйте датум поза її межами.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Before and after</source>
   <translation>До і після</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Before, PZ-90.11</source>
   <translation>До, ПЗ-90.11</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>After</source>
   <translation>Після</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Means of ξ and η near zero show that no tilt is left.</source>
   <translation>Близькі до нуля середні ξ і η свідчать, що нахилу не залишилося.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>ζ on the new datum.</source>
   <translation>ζ на новому датумі.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>The DEM “{name}” holds ellipsoidal heights, but they are used as normal heights. Convert the heights of the DEM first.</source>
   <translation>ЦМР «{name}» містить геодезичні висоти, а використовуються вони як нормальні. Спочатку перерахуйте висоти ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>The raster has {columns} × {rows} cells and is on {datum}.</source>
   <translation>Побудовано растр розміром {columns} × {rows} комірок, датум {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>{quantity}: from {low} to {high}.</source>
   <translation>{quantity}: від {low} до {high}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>{metres} m</source>
   <translation>{metres} м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>{gravity} mGal</source>
   <translation>{gravity} мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>Nodes: {steps}.</source>
   <translation>Вузли: {steps}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>An arrow of 1 cm shows {seconds}″. It points from the geodetic zenith to the astronomical one.</source>
   <translation>Стрілка завдовжки 1 см відповідає {seconds}″. Вона спрямована від геодезичного зеніту до астрономічного.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>The values are referred to the ellipsoid of {datum}.</source>
   <translation>Значення віднесено до еліпсоїда {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>Values at the nodes</source>
   <translation>Значення у вузлах</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>Deflection of the vertical</source>
   <translation>Відхилення прямовисної лінії</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Convert heights</source>
   <translation>Перерахувати висоти</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>height conversion, elevations, GNSS, GPS, ellipsoidal, normal height, orthometric, Baltic 1977, EGM2008, quasigeoid, geoid grid</source>
   <translation>перерахунок висот, переведення висот, позначки, відмітки, ГНСС, геодезична висота, еліпсоїдальна висота, нормальна висота, Балтійська система висот, балтійські висоти, Балтика, БСВ-77, квазігеоїд, сітка геоїда</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Converts ellipsoidal heights to normal ones, such as Baltic 1977, or back. It changes the Z of every vertex, or reads a field of a point layer. Points also get the new height and the quasigeoid height (zeta) as fields. To change the coordinates too, use “Transform layer”, which does both at once.

The default surface is the bundled 2.5′ grid of the EGM2008 geoid, which gives Baltic heights to a few decimetres. For centimetres, give the grid from “Fit a local quasigeoid”. A feature outside that grid goes to “Rejected features”.

Results of Pulkovo remember their heights, so nothing is converted twice. If a layer does not state its heights, they are taken to be above the ellipsoid of its own datum. If it has SK-42 coordinates with heights from a GNSS receiver, choose WGS 84 as the CRS of the ellipsoidal heights.</source>
   <translation>Перераховує геодезичні висоти в нормальні, наприклад у Балтійську систему 1977 р., і назад. Змінює Z кожної вершини або читає поле точкового шару. Точки отримують також поля з новою висотою та висотою квазігеоїда (zeta). Щоб водночас перерахувати координати, скористайтеся інструментом «Перерахувати шар».

Типово застосовується вбудована сітка геоїда EGM2008 з кроком 2,5′, яка дає балтійські висоти з точністю в кілька дециметрів. Для сантиметрової точності вкажіть сітку, яку створює інструмент «Підібрати локальний квазігеоїд». Об’єкт за межами цієї сітки потрапляє до шару «Відхилені об’єкти».

У результатах Pulkovo записано їхню систему висот, тому ніщо не перераховується двічі. Якщо для шару систему висот не зазначено, висоти вважаються віднесеними до еліпсоїда його датума. Якщо координати в СК-42, а висоти отримано приймачем ГНСС, виберіть WGS 84 як систему координат геодезичних висот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Direction</source>
   <translation>Напрямок</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>CRS of the ellipsoidal heights, if not the layer's own</source>
   <translation>СК геодезичних висот, якщо відрізняється від СК шару</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Converted</source>
   <translation>Результат перерахунку</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>A geocentric Z is not a height. Transform the layer first.</source>
   <translation>Геоцентрична Z не є висотою. Спочатку перетворіть шар.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>ζ is over 300 m. Check that the grid holds ζ in metres, and its CRS.</source>
   <translation>ζ перевищує 300 м. Перевірте СК сітки та чи містить вона ζ у метрах.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Z is not ellipsoidal, so it is converted from this system: {heights}.</source>
   <translation>Z — не геодезична висота, тому перерахунок ведеться із цієї системи: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>The layer's CRS says that Z is ellipsoidal already. Check the direction.</source>
   <translation>За системою координат шару Z уже є геодезичною висотою. Перевірте напрямок.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>The heights are in this system already: {heights}. They are not converted twice. Check the direction, or say what they really are in “{label}”.</source>
   <translation>Висоти вже в цій системі: {heights}. Двічі їх не перераховують. Перевірте напрямок або вкажіть їхню справжню систему в параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Convert heights of a raster</source>
   <translation>Перерахувати висоти растра</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>DEM, DSM, drone, SRTM, Copernicus, ellipsoidal, Baltic 1977, EGM96, geoid</source>
   <translation>перерахунок висот, переведення висот, позначки, відмітки, рельєф, ЦМР, ЦММ, БПЛА, дрон, геодезичні висоти, Балтійська система висот, геоїд</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Takes the heights of a DEM, or of a surface from a drone, to another height system. The cells stay where they are, and the raster may have any size.

SRTM has EGM96 heights, and the Copernicus DEM has EGM2008 heights. A survey with RTK usually has ellipsoidal heights on WGS 84. Baltic heights come from the bundled EGM2008 geoid, which is good to a few decimetres, or from your own height grid.

The result has 32-bit values and remembers its height system, so it cannot be converted twice by mistake. Cells without a height stay empty.</source>
   <translation>Переводить висоти ЦМР або поверхні з БПЛА в іншу систему висот. Комірки лишаються на місці, розмір растра може бути будь-яким.

Висоти SRTM відлічено від EGM96, а Copernicus DEM — від EGM2008. Знімання з RTK зазвичай дає геодезичні висоти у WGS 84. Балтійські висоти обчислюються за вбудованим геоїдом EGM2008 з точністю в кілька дециметрів або за вашою сіткою висот.

Результат містить 32-бітні значення і зберігає свою систему висот, тож помилково перерахувати його двічі не можна. Комірки без висоти лишаються порожніми.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Raster of heights</source>
   <translation>Растр висот</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>A site calibration, which then decides the target heights.</source>
   <translation>Калібрування ділянки; тоді цільові висоти визначає воно.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Cells that lie outside the height grid, and are left empty: {count}.</source>
   <translation>Комірок поза сіткою висот, залишених порожніми: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The values of the cells change by {low} to {high}.</source>
   <translation>Значення комірок змінюються на величину від {low} до {high}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>“{name}” is a picture or has several bands. Choose a raster of heights.</source>
   <translation>«{name}» — зображення або багатоканальний растр. Виберіть растр висот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>“{name}” is a geoid, not a terrain. “Transform raster” changes its datum.</source>
   <translation>«{name}» — геоїд, а не рельєф. Його датум змінює «Перерахувати растр».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Only the first band is converted. The result does not have the second one.</source>
   <translation>Перераховано лише перший канал. Другого каналу в результаті немає.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The raster remembers that it already has these heights: {heights}. Leave “{label}” as the layer states it.</source>
   <translation>У растрі записано, що його висоти вже такі: {heights}. Залиште в «{label}» значення, зазначене в шарі.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The raster's CRS states “{stated}”, but “{chosen}” is used, as you chose.</source>
   <translation>У системі координат растра зазначено «{stated}», але за вашим вибором прийнято «{chosen}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The raster states that its values are in “{unit}”.</source>
   <translation>У растрі зазначено, що одиниця його значень — «{unit}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Give either a height grid, or a transformation file that converts heights.</source>
   <translation>Задайте або сітку висот, або файл перетворення, що перераховує висоти.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Choose the height system in “{label}”.</source>
   <translation>Виберіть систему висот у «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Export a geoid grid for a receiver</source>
   <translation>Експорт моделі геоїда для приймача</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>geoid file, controller, GNSS, EGM2008, GTX, GGF, GSF, BYN, ISG, quasigeoid</source>
   <translation>файл геоїда, контролер, ровер, ГНСС, квазігеоїд</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Cuts a part out of the bundled EGM2008 geoid, or out of another height grid such as the result of “Fit a local quasigeoid”, and writes it in the format of a GNSS receiver or a field controller.

The result keeps the nodes of the grid, unless you set a step. Its values are heights above the WGS 84 ellipsoid, as receivers expect. A grid on another datum is converted, values included.

GGF and GSF are written from unofficial descriptions and have not been tried on a controller. Check the height of a known point before you rely on them.</source>
   <translation>Вирізає частину вбудованого геоїда EGM2008 або іншої сітки висот, наприклад результату «Підібрати локальний квазігеоїд», і записує її у форматі ГНСС-приймача або польового контролера.

Якщо крок не задано, вузли сітки зберігаються. Значення — висоти над еліпсоїдом WGS 84, як того очікують приймачі. Сітка в іншому датумі перераховується разом зі значеннями.

GGF і GSF записуються за неофіційними описами й на контролері не перевірялися. Перш ніж покладатися на них, перевірте висоту відомого пункту.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Without an extent, the whole of a chosen grid is written.</source>
   <translation>Якщо охоплення не задано, вибрана сітка записується повністю.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>By default, the extension of the file decides.</source>
   <translation>Типово формат визначається розширенням файлу.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Datum of the result</source>
   <translation>Датум результату</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>This format has not been tried on a controller. Check the height of a known point before you rely on the file.</source>
   <translation>Цей формат не перевірявся на контролері. Перш ніж покладатися на файл, перевірте висоту відомого пункту.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Choose a format, or give the file its extension, such as .gtx.</source>
   <translation>Виберіть формат або дайте файлу його розширення, наприклад .gtx.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>The format is {format}, so the name of the file must end with {suffix}.</source>
   <translation>Вибрано формат {format}, тому назва файлу має закінчуватися на {suffix}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>The grid has no values in this extent. The bundled one covers 30–84° N and 0–192° E; elsewhere, choose a height grid.</source>
   <translation>У цьому охопленні сітка не має значень. Вбудована сітка покриває 30–84° пн. ш. і 0–192° сх. д.; для інших місць виберіть сітку висот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>The grid has {columns} by {rows} nodes, and ζ from {low} to {high} m above {datum}.</source>
   <translation>У сітці {columns} × {rows} вузлів, ζ від {low} до {high} м над {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Nodes without a value, which are marked as gaps: {count}.</source>
   <translation>Вузлів без значення, позначених як пропуски: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Whichever predicts best</source>
   <translation>З найкращим прогнозом</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Offset</source>
   <translation>Зсув</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Plane</source>
   <translation>Площина</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Smooth surface</source>
   <translation>Гладка поверхня</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Fit a local quasigeoid</source>
   <translation>Підібрати локальний квазігеоїд</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>GNSS levelling, benchmarks, geoid, corrector surface, height grid, Baltic 1977</source>
   <translation>супутникове нівелювання, ГНСС, репери, модель геоїда, поверхня поправок, сітка висот, Балтійська система висот</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Corrects the bundled EGM2008 geoid, a gravity model or a height grid to benchmarks that have both an ellipsoidal and a normal height, by an offset, a plane or a smooth surface. The result is a height grid for “Transform layer”, “Convert heights” and PROJ. It has no values far from the benchmarks.

Each benchmark is predicted from all the others. The RMS of these leave-one-out errors is the accuracy to expect between the benchmarks. A benchmark whose error is far larger than the others is flagged and left out. Up to 5000 benchmarks can be fitted.</source>
   <translation>Виправляє вбудований геоїд EGM2008, модель гравітаційного поля або сітку висот за реперами, що мають і геодезичну, і нормальну висоту, — зсувом, площиною або гладкою поверхнею. Результат — сітка висот для інструментів «Перерахувати шар», «Перерахувати висоти» і для PROJ. Далеко від реперів значень у ній немає.

Кожен репер передбачається за всіма іншими. СКП цих похибок ковзного контролю — очікувана точність між реперами. Репер, похибка якого набагато більша за інші, позначається й вилучається. Можна використати до 5000 реперів.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Benchmarks</source>
   <translation>Репери</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Field of normal heights</source>
   <translation>Поле нормальних висот</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Corrector</source>
   <translation>Вид поправки</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Leave flagged benchmarks out</source>
   <translation>Вилучати позначені репери</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Reach beyond the benchmarks, km</source>
   <translation>Запас за межами реперів, км</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Local quasigeoid</source>
   <translation>Локальний квазігеоїд</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Leave-one-out RMS, m</source>
   <translation>СКП ковзного контролю, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Number of flagged benchmarks</source>
   <translation>Кількість позначених реперів</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The benchmarks need ellipsoidal heights in metres, but the given ones are in this system: {heights}. Choose another field for “{label}”.</source>
   <translation>Реперам потрібні геодезичні висоти в метрах, а задані висоти подано в іншій системі: {heights}. Виберіть інше поле в параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The benchmark lies outside the height grid.</source>
   <translation>Репер лежить поза сіткою висот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The two heights of every benchmark are equal. Check the fields.</source>
   <translation>У кожного репера обидві висоти однакові. Перевірте поля.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Benchmarks used: {count}. They differ from the model by {bias} m ± {scatter} m.</source>
   <translation>Використано реперів: {count}. Вони відрізняються від моделі на {bias} м ± {scatter} м.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Corrector: {form}.</source>
   <translation>Вид поправки: {form}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>There is no redundant benchmark to check the fit.</source>
   <translation>Немає надлишкового репера для контролю розв’язку.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The benchmarks are {metres} m from the model. The two heights may be swapped, or the ellipsoidal ones may be on another datum.</source>
   <translation>Репери розходяться з моделлю на {metres} м. Можливо, дві висоти переплутано або геодезичні віднесено до іншого датума.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Flagged benchmarks: {count}. Their leave-one-out errors, m: {errors}.</source>
   <translation>Позначено реперів: {count}. Їхні похибки ковзного контролю, м: {errors}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The grid has a step of {step}′, and reaches {reach} km beyond the benchmarks.</source>
   <translation>Сітка має крок {step}′ і виходить за репери на {reach} км.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Leave-one-out error, m</source>
   <translation>Похибка ковзного контролю, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>East, km</source>
   <translation>Схід, км</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>North, km</source>
   <translation>Північ, км</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>An arrow points up where a benchmark's ζ is above the predicted one.</source>
   <translation>Стрілка спрямована вгору, якщо ζ репера більша за передбачену.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Benchmark</source>
   <translation>Репер</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>ζ, m</source>
   <translation>ζ, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>ζ minus the model, m</source>
   <translation>ζ мінус модель, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Residual, m</source>
   <translation>Розбіжність, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Normal correction to levelling</source>
   <translation>Нормальна поправка до нівелювання</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>levelling, normal heights, level surfaces, height difference, Baltic 1977</source>
   <translation>нівелювання, нормальні висоти, рівневі поверхні, перевищення, Балтійська 1977, levelling, normal heights</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Turns levelled differences into differences of normal heights. Each line is a section, drawn in the direction of levelling, with its difference and its mean height, which may be rough. The result adds correction and normal_difference, in metres.

The mean free-air anomaly of a section comes from a field or, failing that, from the model. A model can be tens of mGal off in mountains; 10 mGal make 1 mm for every 100 m of rise.</source>
   <translation>Переводить виміряні перевищення в різниці нормальних висот. Кожна лінія — секція, проведена за ходом нівелювання, з перевищенням і середньою висотою, яка може бути наближеною. До результату додаються correction і normal_difference, у метрах.

Середня аномалія у вільному повітрі для секції береться з поля, а якщо його немає — з моделі. У горах модель може помилятися на десятки мГал; 10 мГал дають 1 мм на кожні 100 м перевищення.</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Sections</source>
   <translation>Секції</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Field of levelled differences, m</source>
   <translation>Поле виміряних перевищень, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Field of mean heights, m</source>
   <translation>Поле середніх висот, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Field of mean free-air anomalies, mGal</source>
   <translation>Поле середніх аномалій у вільному повітрі, мГал</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Corrected sections</source>
   <translation>Виправлені секції</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>The feature has no geometry, or is not a line.</source>
   <translation>Об’єкт не має геометрії або не є лінією.</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Section</source>
   <translation>Секція</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Levelled, m</source>
   <translation>Виміряне, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Correction, m</source>
   <translation>Поправка, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Normal, m</source>
   <translation>Нормальне, м</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>The run was cancelled too late to stop it. All its results are written whole.</source>
   <translation>Команда скасування надійшла, коли робота вже завершувалася. Усі результати записано повністю.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>The layer's heights are taken as unknown. {reason}</source>
   <translation>Система висот шару вважається невідомою. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Скасовано. Нічого не записано.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>“{label}” must be a finite number of a possible size.</source>
   <translation>У параметрі «{label}» має бути скінченне число допустимої величини.</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Coordinates and catalogues</source>
   <translation>Координати й каталоги</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Map sheets</source>
   <translation>Аркуші карт</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Scanned sheets</source>
   <translation>Скани аркушів</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Fitted transformations</source>
   <translation>Підбір перетворень</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Local systems</source>
   <translation>Місцеві системи</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Survey computations</source>
   <translation>Геодезичні обчислення</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Networks</source>
   <translation>Мережі</translation>
  </message>
  <message>
   <location filename="../processing/local/candidates.py" />
   <source>The layer has no coordinates.</source>
   <translation>У шарі немає координат.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>MSK, local system, control points, verify, residuals</source>
   <translation>МСК, місцева система, контрольні пункти, перевірка, нев’язки, MSK</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Transforms control points from a state system, or from GNSS, into a local system by its key, and compares the result with their known local coordinates. Nothing is fitted, so one point is enough. If the key does not fit, the tool suggests the cause from the pattern of the residuals.

Points on the key's own datum test the key alone. For points on another datum, the residuals also include the error of the state parameters, about 4 m for SK-42, unless you give a transformation file.</source>
   <translation>Перераховує контрольні пункти з державної системи або з ГНСС у місцеву систему за її ключем і порівнює з відомими місцевими координатами. Нічого не підбирається, тому досить одного пункту. Якщо ключ не підходить, характер розбіжностей підказує можливу причину.

Пункти на датумі ключа перевіряють лише сам ключ. За іншого датума додається похибка державних параметрів, близько 4 м для СК-42, якщо не задано файл перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Points in a state system</source>
   <translation>Пункти в державній системі</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The same points in the local system</source>
   <translation>Ті самі пункти в місцевій системі</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Key</source>
   <translation>Ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Source of the key</source>
   <translation>Джерело ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The key fits the control points. The RMS of the residuals is {metres} m.</source>
   <translation>Ключ узгоджується з контрольними пунктами. Середня квадратична розбіжність {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The RMS of the residuals is {metres} m, which the error of the datum transformation can explain. For a finer test, use points on the key's own datum.</source>
   <translation>Середня квадратична розбіжність {metres} м, що можна пояснити похибкою переходу між датумами. Для точнішої перевірки візьміть пункти на датумі самого ключа.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The key does not fit: the RMS of the residuals is {metres} m. {advice}</source>
   <translation>Ключ не підходить: середня квадратична розбіжність {metres} м. {advice}</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Correct a key for a new datum</source>
   <translation>Виправити ключ для нового датума</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>MSK, local system, SK-95, GSK-2011, transition, common points</source>
   <translation>МСК, місцева система, СК-95, ГСК-2011, перехід, спільні пункти, MSK, SK-95, GSK-2011</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Computes a key that ties a local system to a new datum and leaves all local coordinates as they are. The SK-95 user guide advises this where deformations are small. A transformation is fitted to at least five common points about the local origin, and its shift, rotation and scale are added to the key.

If the key has no scale factor, one is added only when it moves some point by more than the tolerance. The report compares, for every point, the old key applied to the old coordinates with the new key applied to the transformed ones.

The residuals show the deformation of the local system. If they are too large, use “Modernise a local system”.</source>
   <translation>Пов’язує місцеву систему з новим датумом, не змінюючи місцевих координат, як радить посібник користувача СК-95 за малих деформацій. Щонайменше за п’ятьма спільними пунктами визначаються зсув, поворот і масштаб відносно місцевого початку; ними виправляється ключ.

До ключа без масштабу він додається, лише якщо зміщує якийсь пункт понад допуск. Звіт підтверджує на кожному пункті, що старий ключ за старими координатами дає те саме, що новий за перетвореними.

Залишкові розбіжності — це деформація місцевої системи. Якщо вони завеликі, скористайтеся інструментом «Модернізувати місцеву систему».</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>If it matters</source>
   <translation>Якщо він суттєвий</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Always</source>
   <translation>Завжди</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Never</source>
   <translation>Ніколи</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Add a scale</source>
   <translation>Додавати масштаб</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Tolerance for adding a scale, m</source>
   <translation>Допуск для введення масштабу, м</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Key file</source>
   <translation>Файл ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Largest discrepancy in the check, m</source>
   <translation>Найбільше розходження під час контролю, м</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>These points do not fit the new key (the worst is first): {names}. Exclude any blunder. If the system is deformed, use “Modernise a local system”.</source>
   <translation>Ці пункти не узгоджуються з новим ключем (найгірший вказано першим): {names}. Виключіть грубі помилки. Якщо систему деформовано, скористайтеся інструментом «Модернізувати місцеву систему».</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Seven parameters are used. Six would move points by up to {metres} m.</source>
   <translation>Використано сім параметрів. За шести зміщення пунктів сягало б {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Six parameters are used. A scale would move points by up to {metres} m.</source>
   <translation>Використано шість параметрів. Масштаб змістив би пункти щонайбільше на {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Old key</source>
   <translation>Старий ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>New key</source>
   <translation>Новий ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>The key of “{name}”, corrected on common points</source>
   <translation>Ключ системи «{name}», виправлений за спільними пунктами</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Define a local system</source>
   <translation>Задати місцеву систему</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>key, MSK, SK-63, city system, custom CRS, rotation</source>
   <translation>ключ, МСК, СК-63, міська система, користувацька СК, поворот, MSK, SK-63, custom CRS</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Makes a user CRS from the key of a local system, so that it appears in every CRS picker. A key that is already among your CRSs is not added again.

A city system may have its axes rotated about an origin point, and its reference surface raised to a height H, which lengthens distances from that point by H/R. These values are among the advanced parameters; give the origin in local coordinates. A shapefile cannot store a rotated CRS, so use a GeoPackage.

Published copies of one key can disagree by kilometres. Record the source of the key, and run “Check a key”.</source>
   <translation>Створює користувацьку СК за ключем місцевої системи, щоб вона з’явилася в усіх списках вибору СК. Уже збережений ключ повторно не додається.

У міській системі осі може бути повернуто навколо початкового пункту, а поверхню відносності піднято, що подовжує відстані від цього пункту на H/R. Ці величини містяться серед додаткових параметрів; початок задавайте в місцевих координатах. Шейп-файл не зберігає СК із поворотом: використовуйте GeoPackage.

Копії одного ключа можуть розходитися на кілометри. Зазначте джерело й виконайте «Перевірити ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Any CRS on the key's datum</source>
   <translation>Будь-яка СК на датумі ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Such as 38 29 or 38.48333333.</source>
   <translation>Наприклад, 38 29 або 38.48333333.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Scale on the central meridian</source>
   <translation>Масштаб на осьовому меридіані</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Height of the reference surface, m</source>
   <translation>Висота поверхні відносності, м</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Local directional angles are smaller than the projection's by this angle.</source>
   <translation>Місцеві дирекційні кути менші за кути в проєкції на цей кут.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>The point that the rotation and the height leave in place.</source>
   <translation>Точка, яку поворот і висота залишають на місці.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>CRS of the local system</source>
   <translation>Місцева система координат</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>A key needs a name and a central meridian.</source>
   <translation>Для ключа потрібні назва й осьовий меридіан.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Give a scale or a height of the reference surface, not both.</source>
   <translation>Задайте або масштаб, або висоту поверхні відносності.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>A rotation or a height needs the origin, even if that is 0, 0.</source>
   <translation>Для повороту чи висоти потрібно задати початок, навіть якщо це 0, 0.</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Export local systems</source>
   <translation>Експорт місцевих систем</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>key, MSK, list, MapInfo, PROJ, WKT, backup, share</source>
   <translation>ключ, МСК, список, MapInfo, PROJ, WKT, резервна копія, передати, MSK</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Writes your projected user CRSs, with their names and sources, to one file that “Import local systems” can read.

The Pulkovo list and WKT2 can store any key. MapInfo lines can store transverse Mercator keys, rotated or not. PROJ strings cannot store rotated keys. Keys that the chosen format cannot store are listed in the log.</source>
   <translation>Записує плоскі користувацькі СК з назвами та джерелами в один файл, який читає «Імпорт місцевих систем».

Список Pulkovo та WKT2 вміщують будь-який ключ. Рядки MapInfo — ключі в поперечній проєкції Меркатора, з поворотом чи без; рядки PROJ — лише ключі без повороту. Те, чого формат не вміщує, виводиться списком.</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Pulkovo list</source>
   <translation>Список Pulkovo</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>PROJ strings</source>
   <translation>Рядки PROJ</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Only names that contain</source>
   <translation>Лише назви, що містять</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Text files (*.txt)</source>
   <translation>Текстові файли (*.txt)</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>List of keys</source>
   <translation>Список ключів</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Number written</source>
   <translation>Записано ключів</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>No name contains “{text}”.</source>
   <translation>Жодна назва не містить «{text}».</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>No local system is kept yet, so the list is empty.</source>
   <translation>Збережених місцевих систем ще немає, тому список порожній.</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Keys exported: {count}.</source>
   <translation>Експортовано ключів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>MSK, SK-63, MGGT, region, key, zone, search, local system, CRS</source>
   <translation>МСК, СК-63, МГГТ, регіон, ключ, зона, пошук, місцева система, система координат</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Lists the regional systems for a name, a region or a place on the map, the likeliest zone first. It knows the MSK of the regions of Russia, SK-63, the city systems of Moscow and Saint Petersburg, and your own local systems. With no search and no place it lists them all.

Any CRS field takes a listed name as text, and the button “MSK” beside the field does the same search.

For a place, the zone with the nearest central meridian comes first, and x and y show roughly what its coordinates look like there. Official zones follow the borders of districts, so compare the millions of Y with your documents.

The built-in keys come from public lists and are unofficial, apart from those with an EPSG code. Test a key on a control point with “Check a key”.</source>
   <translation>Перелічує регіональні системи за назвою, регіоном або місцем на карті; найімовірніша зона йде першою. Відомі МСК регіонів Росії, СК-63, міські системи Москви й Санкт-Петербурга, а також ваші місцеві системи. Без запиту й місця перелічуються всі.

Будь-яке поле системи координат приймає назву зі списку як текст, а кнопка «МСК» поруч із полем виконує той самий пошук.

Для місця першою йде зона з найближчим осьовим меридіаном, а x і y показують, який приблизно вигляд мають там її координати. Офіційні зони йдуть межами районів, тому звірте мільйони Y зі своїми документами.

Вбудовані ключі взято з відкритих списків, і вони неофіційні, крім тих, що мають код EPSG. Перевірте ключ за контрольним пунктом інструментом «Перевірити ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>For example: MSK-50, Moscow Oblast, Kazan or SK-63 W.</source>
   <translation>Наприклад: МСК-50 або СК-63 X.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Name or region</source>
   <translation>Назва або регіон</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Coordinate systems</source>
   <translation>Системи координат</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>CRS of the best candidate</source>
   <translation>СК найкращого варіанта</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Systems found: {count}. The likeliest is {name}.</source>
   <translation>Знайдено систем: {count}. Найімовірніша — {name}.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>No built-in system is known for that place.</source>
   <translation>Для цього місця немає вбудованої системи.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Doubt</source>
   <translation>Сумніви</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>The place lies in or near: {regions}.</source>
   <translation>Місце розташоване в цих регіонах або поруч із ними: {regions}.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Your own local system</source>
   <translation>Ваша місцева система</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Unofficial; public lists that give it: {copies}</source>
   <translation>Неофіційний; відкритих списків із таким ключем: {copies}</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Which system is this?</source>
   <translation>Що це за система?</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>unknown CRS, guess, identify, zone, swapped X and Y, MSK, SK-63</source>
   <translation>невідома СК, вгадати, визначити, зона, переплутані X і Y, МСК, СК-63, unknown CRS, MSK, SK-63</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Suggests the coordinate system of a layer whose coordinates are in doubt. Click roughly where the layer belongs. The tool tries the 6° and 3° Gauss-Krüger zones with each way of writing the easting, the EPSG systems for that place, all built-in keys of MSK and SK-63, and your local systems. Each is also tried with X and Y swapped.

The result has a point for each candidate system, at the position where that system puts the middle of the layer. The candidates are ranked by their distance from your place. The layer is not changed.

A rough place cannot tell datums apart, since they differ by 200 m at most. Confirm the choice with “Check a key”.</source>
   <translation>Для шару із сумнівними координатами вкажіть на карті, де приблизно він має бути. Перевіряються 6° і 3° зони Гаусса-Крюгера з усіма способами запису ординати, системи EPSG цього місця, усі вбудовані ключі МСК і СК-63 та ваші місцеві системи, кожна з X і Y в обох порядках.

Результат — по точці для кожної системи там, куди вона поміщає середину шару, у порядку віддалення від вказаного місця. Шар не змінюється.

За приблизним місцем не можна розрізнити датуми, бо вони розходяться не більш ніж на 200 м. Підтвердьте вибір інструментом «Перевірити ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Rough place</source>
   <translation>Приблизне місце</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Search radius, km</source>
   <translation>Радіус пошуку, км</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Maximum number of candidates</source>
   <translation>Найбільша кількість варіантів</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Candidates</source>
   <translation>Варіанти</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>1 if it needs X and Y swapped</source>
   <translation>1, якщо треба поміняти X і Y місцями</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>The middle of the layer is at {x:.12g}, {y:.12g}.</source>
   <translation>Середина шару: {x:.12g}, {y:.12g}.</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>km</source>
   <translation>км</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>No known system puts the layer near that place. Import the local systems of the region, widen the search, or use “Recover a key”.</source>
   <translation>Жодна відома система не розміщує шар поблизу цього місця. Імпортуйте місцеві системи регіону, розширте пошук або скористайтеся інструментом «Відновити ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>The best candidate is {name}. It puts the layer {distance} km from your place.</source>
   <translation>Найкращий варіант — {name}. У цій системі шар опиняється за {distance} км від указаного місця.</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>CRS</source>
   <translation>СК</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Distance, km</source>
   <translation>Відстань, км</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Also on the datums</source>
   <translation>Також на датумах</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>{name}, with X and Y swapped</source>
   <translation>{name}, з перестановкою X і Y</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Import local systems</source>
   <translation>Імпорт місцевих систем</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>key, MSK, SK-63, MapInfo, MAPINFOW.PRJ, PROJ, ESRI, prj, custom CRS</source>
   <translation>ключ, МСК, СК-63, користувацька СК, MapInfo, MAPINFOW.PRJ, PROJ, ESRI, prj, MSK, SK-63, custom CRS</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Reads a list of keys and saves each key as a user CRS, together with its source. The list may mix MapInfo lines (including rotated ones), PROJ strings and WKT. An ESRI .prj file, a JSON list and a list exported by Pulkovo are read as well.

A key that is already among your CRSs is not added again. If a different key has the same name, it is added with a warning that says how far the two disagree. Lines that cannot be read are listed with the reason.

A key on the Krasovsky ellipsoid that names no datum is not assumed to be on SK-42, unless you choose that datum.</source>
   <translation>Читає список ключів і зберігає кожен як користувацьку СК разом із джерелом. У списку можуть чергуватися рядки MapInfo (зокрема з поворотом), рядки PROJ і WKT; читаються також файл ESRI .prj, список JSON і список, експортований із Pulkovo.

Уже збережений ключ повторно не додається. Інший ключ із зайнятою назвою додається з попередженням про те, наскільки вони розходяться. Непрочитані рядки виводяться із зазначенням причини.

Ключ на еліпсоїді Красовського без датума не вважається ключем СК-42, доки ви не виберете цей датум.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Lists of keys (*.prj *.txt *.csv *.json *.wkt)</source>
   <translation>Списки ключів (*.prj *.txt *.csv *.json *.wkt)</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>By default, the name of the file and the line.</source>
   <translation>Типово — назва файлу й рядок.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Datum of the keys that name none</source>
   <translation>Датум для ключів, де його не вказано</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Number added</source>
   <translation>Додано ключів</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Number already kept</source>
   <translation>Ключів, збережених раніше</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Number skipped</source>
   <translation>Пропущено ключів</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>CRS of the first key</source>
   <translation>СК першого ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Encoding</source>
   <translation>Кодування</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>{name} holds no key that can be read.</source>
   <translation>У {name} немає ключів, які можна прочитати.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Keys added: {added}. Already kept: {known}.</source>
   <translation>Додано ключів: {added}. Збережено раніше: {known}.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Keys left out: {count}.</source>
   <translation>Пропущено ключів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Lists of local systems (*.json)</source>
   <translation>Списки місцевих систем (*.json)</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Keep the key under this name</source>
   <translation>Зберегти ключ під назвою</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>It then appears in every CRS picker, among the user-defined CRSs.</source>
   <translation>Він з’явиться в усіх списках вибору СК, серед користувацьких.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>“{name}” is kept as {code}.</source>
   <translation>Систему «{name}» збережено як {code}.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>“{given}” is already kept, as “{name}” ({code}).</source>
   <translation>Систему «{given}» уже збережено як «{name}» ({code}).</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Two keys are called “{old}”, and they disagree by about {metres:.3f} m.</source>
   <translation>Два ключі мають назву «{old}» і розходяться приблизно на {metres:.3f} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Two keys are called “{old}”, and they differ in datum or projection.</source>
   <translation>Два ключі мають назву «{old}» і різняться датумом або проєкцією.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>The new one is kept as “{new}”. Check both on a control point.</source>
   <translation>Новий збережено як «{new}». Перевірте обидва за контрольним пунктом.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Local system, if not the CRS of the local points</source>
   <translation>Місцева система, якщо відрізняється від СК місцевих пунктів</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Choose the local system: “{name}” has no key.</source>
   <translation>Виберіть місцеву систему: «{name}» не має ключа.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Points in the local system, or on its old datum</source>
   <translation>Пункти в місцевій системі або на її старому датумі</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>The same points on the new datum</source>
   <translation>Ті самі пункти на новому датумі</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>In local coordinates. By default, the middle of the common points.</source>
   <translation>У місцевих координатах. Типово — центр спільних пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Give both coordinates of the origin, or neither.</source>
   <translation>Задайте обидві координати початку або жодної.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>ΔX, m</source>
   <translation>ΔX, м</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>ΔY, m</source>
   <translation>ΔY, м</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Control: the old and the new key agree to {metres} m.</source>
   <translation>Контроль: старий і новий ключі узгоджуються в межах {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>The area is too large for one key to match the new datum within a centimetre. Divide it, or use a transformation file.</source>
   <translation>Територія завелика, щоб один ключ узгоджувався з новим датумом до сантиметра. Розділіть її або використайте файл перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Control of the key</source>
   <translation>Контроль ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>The old key on old coordinates must equal the new key on transformed ones.</source>
   <translation>Старий ключ за старими координатами має давати те саме, що новий за перетвореними.</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Modernise a local system</source>
   <translation>Модернізувати місцеву систему</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>MSK, deformation, digital model, key, SK-95, GSK-2011, transition</source>
   <translation>МСК, деформація, цифрова модель, ключ, СК-95, ГСК-2011, перехід, MSK, SK-95, GSK-2011</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Removes the deformation from a local system and ties the system to a new datum. The SK-95 user guide advises this where deformations are large. First, seven parameters transform the new coordinates into an undeformed version of the old datum. Then a digital model is fitted from the old coordinates to that version, and the key is corrected to match it.

Local coordinates change, but only by the amount of their deformation. Give the new system a name, then run “Transform layer” on each local layer, with the transformation file and with the new system as the target. The model is valid only within the area of the common points.</source>
   <translation>Усуває деформацію місцевої системи й пов’язує її з новим датумом, як радить посібник користувача СК-95 за великих деформацій. Сім параметрів переводять нові координати в недеформований варіант старого датума; цифрова модель задає перехід від старих координат до цього варіанта; за ним виправляється ключ.

Місцеві координати змінюються, але лише на величину деформації. Дайте новій системі назву, потім виконайте «Перерахувати шар» для кожного місцевого шару, вказавши файл перетворення й нову систему як цільову. Модель діє лише між спільними пунктами.</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Largest change of a common point, m</source>
   <translation>Найбільше зміщення спільного пункту, м</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Common points move by up to {change} m, and then agree with the new datum through the new key to {closure} m.</source>
   <translation>Спільні пункти зміщуються щонайбільше на {change} м, після чого за новим ключем узгоджуються з новим датумом у межах {closure} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>From the new datum to the undeformed old one</source>
   <translation>Від нового датума до недеформованого старого</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>“{name}”, modernised on common points</source>
   <translation>Система «{name}», модернізована за спільними пунктами</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Corrected</source>
   <translation>Виправлені</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Corrections to the local coordinates</source>
   <translation>Поправки до місцевих координат</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Old</source>
   <translation>Старі</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Control of the coordinates</source>
   <translation>Контроль координат</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Corrected coordinates must equal the new key on the new datum's own coordinates.</source>
   <translation>Виправлені координати мають збігатися з обчисленими за новим ключем із координат на новому датумі.</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Recover a key</source>
   <translation>Відновити ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>unknown key, MSK, local system, central meridian, common points, rotation</source>
   <translation>невідомий ключ, МСК, місцева система, осьовий меридіан, спільні пункти, поворот, MSK</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Finds the central meridian, the false northing and the false easting of a local system from at least three points that are known both in it and in a state system. It can also solve for a scale and a rotation. The CRS of the local layer is ignored.

On a small site, a rotation cannot be told from a change of the central meridian. The log then warns that the key fits the site but may not be the original one.

The key is on the datum of the state points, unless you choose another datum.</source>
   <translation>Знаходить осьовий меридіан і умовний початок місцевої системи, а на вимогу також масштаб і поворот, щонайменше за трьома пунктами, відомими і в ній, і в державній системі. СК місцевого шару не враховується.

На малій ділянці поворот і зміна меридіана проявляються однаково. Тоді журнал попереджає: ключ придатний для ділянки, але може відрізнятися від справжнього.

Ключ задається на датумі пунктів у державній системі, якщо не вибрано інший.</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Solve for a scale</source>
   <translation>Визначати масштаб</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Solve for a rotation</source>
   <translation>Визначати поворот</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Central meridian, if it is known</source>
   <translation>Осьовий меридіан, якщо відомий</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Recovered key</source>
   <translation>Відновлений ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>These points do not fit the key (the worst is first): {names}. Exclude any blunder, solve for a scale or a rotation, or fit a digital model if the system is deformed.</source>
   <translation>Ключ розходиться з цими пунктами, починаючи з найгіршого: {names}. Виключіть грубу помилку, визначте масштаб чи поворот або, якщо система деформована, побудуйте цифрову модель.</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Fitted parameters</source>
   <translation>Підібрані параметри</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Recovered from common points: {count}; RMS {metres} m</source>
   <translation>Відновлено за спільними пунктами: {count}; СКП {metres} м</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Remove a local system</source>
   <translation>Видалити місцеву систему</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>key, MSK, delete, custom CRS</source>
   <translation>ключ, МСК, видалити, користувацька СК, MSK, custom CRS</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Removes local systems from the user CRSs. Layers and projects that use one of them keep its definition. The log shows each key that was removed.

Separate several names with semicolons. An asterisk stands for any text: MSK-5* removes all systems whose names begin with MSK-5, and * removes them all. Built-in keys stay available by name.</source>
   <translation>Вилучає місцеві системи з користувацьких систем координат. Шари й проєкти, у яких їх застосовано, зберігають їхнє визначення. У журналі виводиться кожен вилучений ключ.

Кілька назв розділяйте крапкою з комою. Зірочка замінює будь-який текст: МСК-5* вилучає всі системи, назви яких так починаються, а * вилучає всі. Вбудовані ключі залишаються доступними за назвою.</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Names, or codes such as USER:100001</source>
   <translation>Назви або коди на зразок USER:100001</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>No local system is called “{name}”.</source>
   <translation>Місцевої системи з назвою «{name}» немає.</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Local systems removed: {count}.</source>
   <translation>Вилучено місцевих систем: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>Stop using in this project</source>
   <translation>Скасувати застосування в проєкті</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>undo, datum transformation, on the fly, transform context</source>
   <translation>скасувати, перетворення датума, на льоту, контекст перетворення, undo, datum transformation</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>Undoes “Use in this project”. The datum transformations that the project had before come back, and those that you have chosen since then stay. No file is deleted.</source>
   <translation>Скасовує дію «Застосувати в проєкті». Попередні перетворення датумів проєкту повертаються, а вибрані вами пізніше залишаються. Файли не видаляються.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>Only the transformation file of this name</source>
   <translation>Лише файл перетворення з цією назвою</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>“{name}” is not in use. The project uses: {names}.</source>
   <translation>«{name}» не застосовується. У проєкті застосовано: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>No longer in use: {name}.</source>
   <translation>Більше не застосовується: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>The project uses no transformation from Pulkovo.</source>
   <translation>У проєкті не застосовується жодне перетворення Pulkovo.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Use in this project</source>
   <translation>Застосувати в проєкті</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>datum transformation, on the fly, transform context, state parameters, QGIS</source>
   <translation>перетворення датума, на льоту, контекст перетворення, державні параметри, QGIS, datum transformation</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Makes QGIS itself use the state parameters, or a transformation file, between the CRSs of the project, its layers and its layouts. The map and QGIS's own tools then agree with “Transform layer”. While the plugin is loaded, layers that you add later are included too. A saved project keeps these transformations even without the plugin.

A grid or a triangulation is copied to the folder “pulkovo-files” beside the project, so move that folder together with the project. Outside the area of the grid or triangulation, QGIS gives no coordinates rather than approximate ones.

“Stop using in this project” undoes it.</source>
   <translation>Налаштовує сам QGIS на державні параметри або файл перетворення для перерахунку між СК проєкту, його шарів і макетів. Після цього карта та власні інструменти QGIS дають те саме, що «Перерахувати шар». Шари, додані пізніше, враховуються, доки плагін завантажено; у збереженому проєкті вже зроблені налаштування діють і без плагіна.

Сітка або тріангуляція копіюється в теку «pulkovo-files» поруч із проєктом: переносьте їх разом. Поза її областю QGIS не видає координат узагалі, навіть наближених.

Для скасування є «Скасувати застосування в проєкті».</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Leave it empty for the state parameters.</source>
   <translation>Залиште порожнім для державних параметрів.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Also for this CRS</source>
   <translation>Також для цієї СК</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>One that is not in the project yet, such as the target of an export.</source>
   <translation>СК, якої ще немає в проєкті, наприклад цільова СК експорту.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Number of pairs of CRSs</source>
   <translation>Кількість пар СК</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Pairs of CRSs that now use these transformations: {count}.</source>
   <translation>Пар СК, для яких тепер діють ці перетворення: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>For qgis_process, which does not save the project that it is given.</source>
   <translation>Для qgis_process, який не зберігає переданий йому проєкт.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Save the project afterwards</source>
   <translation>Потім зберегти проєкт</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>The project has no file yet. Save it first.</source>
   <translation>Проєкт ще не має файлу. Спочатку збережіть його.</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Adjust network</source>
   <translation>Вирівняти мережу</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>adjustment, network adjustment, least squares, triangulation, trilateration, traverse, levelling, GNSS, GPS, vectors, baselines, total station, intersection, resection, ellipse, re-adjustment</source>
   <translation>вирівнювання мережі, врівноваження, урівнювання, зрівнювання, МНК, найменші квадрати, тріангуляція, трилатерація, полігонометрія, система ходів, хід, нівелювання, нівелірна мережа, ГНСС, вектори, базові лінії, тахеометр, пряма засічка, обернена засічка, еліпс, перевирівнювання</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Adjusts a network in height, in plan or in space by least squares. It gives the errors of the points, the χ² test, and standardised residuals that show blunders.

Points have a name and a field “role”: fixed, weighted, new or datum. Heights come from the field “height” or from Z, and “role_h” gives a height a role of its own. A weighted point has its errors in “sigma_x”, “sigma_y” and “sigma_h”, in millimetres. A new point needs no coordinates. Without fixed points the network is free. To re-adjust a network in another datum, give control points: they alone are then fixed, and the result is in their CRS.

Observations have the fields “kind”, “from”, “to” and “value”. The kinds are direction, angle, distance, azimuth, bearing (a given directional angle), slope, zenith, dh (a height difference), and the observed coordinates northing, easting and height. Values are in metres, decimal degrees, or degrees, minutes and seconds. An angle runs clockwise from “to” to “to2”. Optional fields are “sigma” (arcseconds or millimetres), “set”, “from_height” and “to_height” (of the instrument and the target), “length_km” (of a levelled section), “group” and “surface”. For a levelling network, the observations may also be a field book as “Compute levelling line” reads it.

A GNSS vector is one row with geocentric “dx”, “dy” and “dz”. Its covariances, in square metres, go in “cxx”, “cxy”, “cxz”, “cyy”, “cyz” and “czz”. Normal heights are joined to the vectors through the quasigeoid.

In a Gauss-Krüger CRS, horizontal observations are taken to be on the ellipsoid and are reduced to the plane, except those whose “surface” is “plane”.</source>
   <translation>Вирівнює висотну, планову або просторову мережу за методом найменших квадратів. Дає похибки пунктів, критерій χ² і нормовані поправки, за якими видно грубі помилки.

Пункти мають назву й поле «role»: fixed (вихідний), weighted (ваговий), new (визначуваний) або datum. Висоти беруться з поля «height» або із Z, а поле «role_h» задає висоті окрему роль. Похибки вагового пункту записують у «sigma_x», «sigma_y» і «sigma_h», у міліметрах. Визначуваному пункту координати не потрібні. Без вихідних пунктів мережа вільна. Щоб перевирівняти мережу в іншій системі, задайте шар вихідних пунктів: тоді закріплені лише вони, а результат буде в їхній СК.

Виміри мають поля «kind», «from», «to» і «value». Види вимірів: direction (напрямок), angle (кут), distance (відстань), azimuth (азимут), bearing (вихідний дирекційний кут), slope (похила відстань), zenith (зенітна відстань), dh (перевищення), а також виміряні координати northing, easting і height. Значення задають у метрах, десяткових градусах або в градусах, мінутах і секундах. Кут відлічують за годинниковою стрілкою від «to» до «to2». Необов’язкові поля: «sigma» (секунди або міліметри), «set», «from_height» і «to_height» (висоти приладу й цілі), «length_km» (довжина секції нівелювання), «group» і «surface». Для нівелірної мережі вимірами може бути й журнал у тому вигляді, в якому його читає інструмент «Обчислити нівелірний хід».

Вектор ГНСС — це один рядок із геоцентричними «dx», «dy» і «dz». Його коваріації у квадратних метрах записують у «cxx», «cxy», «cxz», «cyy», «cyz» і «czz». Нормальні висоти пов’язуються з векторами через квазігеоїд.

У СК Гаусса-Крюгера горизонтальні вимірювання вважаються заданими на еліпсоїді й редукуються на площину, крім тих, у яких у полі «surface» стоїть «plane».</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Scale errors by the a priori σ₀</source>
   <translation>Оцінювати точність за апріорною σ₀</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Confidence, %</source>
   <translation>Довірча ймовірність, %</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Enlargement of ellipses</source>
   <translation>Збільшення еліпсів</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Adjusted points</source>
   <translation>Вирівняні пункти</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Error ellipses</source>
   <translation>Еліпси похибок</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>σ₀ a posteriori</source>
   <translation>Апостеріорна σ₀</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>σ₀ over its a priori value</source>
   <translation>Відношення σ₀ до апріорної</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Degrees of freedom</source>
   <translation>Кількість ступенів вільності</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Number of flagged observations</source>
   <translation>Кількість позначених вимірів</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Errors are scaled by the a priori σ₀.</source>
   <translation>Точність оцінено за апріорною σ₀.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Compute levelling line</source>
   <translation>Обчислити нівелірний хід</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>levelling, leveling, field book, benchmark, height differences, elevations, computation sheet, misclosure</source>
   <translation>нівелювання, нівелірний хід, журнал, репер, перевищення, відомість ув’язування, вирівнювання ходу, врівноваження, нев’язка, позначки, відмітки</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Computes closed and connecting levelling lines from a field book. It gives the heights and the traditional sheet, with the misclosure against the limit of the class. The misclosure is spread by the lengths of the sections.

The table has one row for each point, in the order of travel, with the columns “name”, “length”, “dh” and, for benchmarks, “height”. It may instead have one row for each section, with “from” and “to”; the heights of the benchmarks are then typed here or taken from the point layer. The backward run goes in “back”. Staff readings in “backsight” and “foresight” may replace “dh”. Values are in metres, unless a title names another unit, as in “length, km” or “dh, mm”. Russian and Ukrainian titles work too.

Readings on the red sides of the staffs go in a row without a name, under those on the black sides. The two sides are averaged, and must agree within 5 mm.

The limits come from textbooks and surveying programs, and were not checked against the text of the instruction GKINP (GNTA)-03-010-03. If your instruction sets another, type it among the advanced parameters. For lines that meet at nodes, use “Adjust network”.</source>
   <translation>Обчислює замкнені й розімкнені нівелірні ходи за журналом. Дає позначки й традиційну відомість із нев’язкою та допуском класу. Нев’язка розподіляється пропорційно довжинам секцій.

У таблиці по одному рядку на точку, у порядку ходу, зі стовпцями «Пункт», «Довжина», «Перевищення» і, для реперів, «Позначка». Можна також відвести рядок кожній секції, зі стовпцями «Від» і «До»; тоді позначки реперів вводять тут або беруть із шару пунктів. Зворотний хід записують у стовпець «Зворотне». Замість перевищення можна дати відліки по рейках у стовпцях «Задній» і «Передній». Значення задають у метрах, якщо в заголовку не вказано іншу одиницю, наприклад «Довжина, км» або «Перевищення, мм». Підходять також англійські та російські заголовки.

Відліки за червоними боками рейок записують у рядку без назви, під відліками за чорними боками. Перевищення за двома боками усереднюються й мають збігатися в межах 5 мм.

Допуски взято з підручників і геодезичних програм, їх не звіряли з текстом інструкції ГКИНП (ГНТА)-03-010-03. Якщо ваша інструкція задає інший допуск, введіть його в додаткових параметрах. Ходи з вузловими точками обробляйте інструментом «Вирівняти мережу».</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Field book</source>
   <translation>Польовий журнал</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Height of the first point, m</source>
   <translation>Позначка першої точки, м</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Height of the last point, m</source>
   <translation>Позначка останньої точки, м</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>It gives the heights of the benchmarks, and places the points on the map.</source>
   <translation>З нього беруться позначки реперів і положення точок на карті.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Known points</source>
   <translation>Вихідні пункти</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Levelled points</source>
   <translation>Точки нівелірного ходу</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Class of levelling</source>
   <translation>Клас нівелювання</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Sheet of the adjustment of height differences</source>
   <translation>Відомість ув’язування перевищень</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>The line {name} ends at no known height, so it is not checked.</source>
   <translation>Хід {name} не закінчується на відомій позначці, тому не контролюється.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Every point has a given height. Clear the heights that are to be found.</source>
   <translation>Позначки задано для всіх точок. Вилучіть ті, які потрібно визначити.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Levelling lines: {lines}. New points: {points}.</source>
   <translation>Нівелірних ходів: {lines}. Визначуваних пунктів: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Compute traverse</source>
   <translation>Обчислити теодолітний хід</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>theodolite traverse, polygonometry, total station, field book, coordinate sheet, traverse adjustment, misclosure</source>
   <translation>теодолітний хід, полігонометрія, тахеометр, журнал, відомість обчислення координат, вирівнювання ходу, врівноваження, ув’язування, нев’язка</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Computes closed and connecting traverses from a field book. It gives the points and the traditional sheet of coordinates, with the misclosures against the limits of the class. The angular misclosure is spread equally, and fx and fy by the lengths of the sides.

The table has one row for each point, in the order of travel, with the columns “name”, “angle” and “distance” (to the next point). Known points have “x” (north) and “y” (east), or come from the point layer. A given directional angle to the next point goes in “bearing”. Russian and Ukrainian titles work too. Slope distances are reduced to the horizontal by an angle in the column “slope” or “zenith”. To compute several traverses at once, name them in the column “line”.

A connecting traverse begins and ends with the points that are sighted for orientation. In a closed traverse, the distance in the last row leads back to the first station.

The limits come from textbooks and surveying programs, and were not checked against the text of the instructions GKINP-02-033-82, SP 11-104-97 and SP 317.1325800. If your instruction sets others, type them among the advanced parameters.</source>
   <translation>Обчислює замкнені й розімкнені ходи за журналом. Дає точки й традиційну відомість обчислення координат із нев’язками та допусками класу. Кутова нев’язка розподіляється порівну, а fx і fy — пропорційно довжинам сторін.

У таблиці по одному рядку на пункт, у порядку ходу, зі стовпцями «Пункт», «Кут» і «Довжина» (до наступного пункту). У вихідних пунктів заповнено «x» (північ) і «y» (схід), або їх беруть із шару пунктів. Вихідний дирекційний кут на наступний пункт записують у стовпець «Дирекційний кут». Підходять також англійські й російські заголовки. Похилі відстані зводяться до горизонту за стовпцем «Кут нахилу» або «Зенітна відстань». Щоб обчислити одразу кілька ходів, назвіть їх у стовпці «Хід».

Розімкнений хід починається й закінчується пунктами, на які візували для орієнтування. У замкненому ході довжина в останньому рядку веде назад до першої станції.

Допуски взято з підручників і геодезичних програм, їх не звіряли з текстом інструкцій ГКИНП-02-033-82, СП 11-104-97 і СП 317.1325800. Якщо ваша інструкція задає інші, введіть їх у додаткових параметрах.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Class of the traverse</source>
   <translation>Клас ходу</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>A column's title, such as “left angle”, comes before this choice.</source>
   <translation>Заголовок стовпця, наприклад «Лівий кут», має пріоритет перед цим вибором.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Right-hand</source>
   <translation>Праві за ходом</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Left-hand</source>
   <translation>Ліві за ходом</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>If it is empty, the CRS of the known points is taken, or else a local plane.</source>
   <translation>Якщо її не задано, береться СК вихідних пунктів, а без них — умовна плоска система.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Angular limit for one angle, ″</source>
   <translation>Кутовий допуск для одного кута, ″</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Relative limit: N of 1:N</source>
   <translation>Допустима відносна нев’язка: N у 1:N</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Longest traverse, km</source>
   <translation>Гранична довжина ходу, км</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>All distances are multiplied by it, to reduce them to the plane of the CRS.</source>
   <translation>На нього множаться всі довжини, щоб звести їх на площину СК.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Scale of distances</source>
   <translation>Масштабний коефіцієнт довжин</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Angles written as one number</source>
   <translation>Кути, записані одним числом</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Traverse points</source>
   <translation>Точки ходу</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Traverse sides</source>
   <translation>Сторони ходу</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Sheet of the computation of coordinates</source>
   <translation>Відомість обчислення координат</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Traverses: {count}. New points: {points}.</source>
   <translation>Ходів: {count}. Визначуваних пунктів: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The known points are in {crs}. Transform them first, or leave the CRS empty.</source>
   <translation>Вихідні пункти задано в {crs}. Спочатку перерахуйте їх або залиште СК порожньою.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The traverse ends at no known point, so its sides are not checked.</source>
   <translation>Хід не закінчується на вихідному пункті, тому його сторони не контролюються.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The angles are not checked, since that needs a bearing and an angle at each end.</source>
   <translation>Кути не контролюються: для цього на кожному кінці ходу потрібні дирекційний кут і прилеглий кут.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The scale of the projection is {scale:.7f} here, which matters for this class. If the distances are not reduced to the plane yet, type it as “{label}”.</source>
   <translation>Масштаб проєкції тут дорівнює {scale:.7f}, що суттєво для цього класу. Якщо довжини ще не зведено на площину, введіть його в параметр «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The angles close if they are taken on the other side of the traverse. Check whether they are left-hand or right-hand.</source>
   <translation>Кутова нев’язка в допуску, якщо вважати, що кути лежать по інший бік ходу. Перевірте, ліві вони чи праві.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The angles are read as decimal degrees. If 101.1030 means 101°10′30″, choose DD.MMSS in the advanced parameter “{label}”.</source>
   <translation>Кути прочитано як десяткові градуси. Якщо 101.1030 означає 101°10′30″, виберіть ГГ.ММСС у додатковому параметрі «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>The extension chooses a workbook (.xlsx, .ods) or a page to print (.pdf, .html).</source>
   <translation>Розширення визначає, чи буде це книга (.xlsx, .ods), чи сторінка для друку (.pdf, .html).</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>Computation sheet</source>
   <translation>Відомість</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>Number of exceeded limits</source>
   <translation>Кількість перевищених допусків</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>Limit for 1 km, mm, if not that of the class</source>
   <translation>Допуск на 1 км, мм, якщо він відрізняється від допуску класу</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>The point layer has other coordinates or heights for these points: {points}. The values of the field book or of the dialog are used.</source>
   <translation>У шарі пунктів ці пункти мають інші координати або висоти: {points}. Використано значення з журналу або з діалогу.</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Export network to GNU Gama</source>
   <translation>Експорт мережі до GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>gama-local, gkf, XML, network, observations, gons</source>
   <translation>gama-local, gkf, XML, мережа, виміри, гони, гради, network</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Writes a network as an input file of gama-local, with its deviations and covariance matrices. It takes the same points, observations and settings as “Adjust network”.

The file has x to the north, y to the east, and clockwise angles in gons. Gama works in a plane, so observations on the ellipsoid and geocentric vectors are reduced to the plane of the CRS first. Gama then gives the same coordinates as “Adjust network”.</source>
   <translation>Записує мережу у вхідний файл gama-local разом із СКП і коваріаційними матрицями. Приймає ті самі пункти, вимірювання й налаштування, що й інструмент «Вирівняти мережу».

У файлі x спрямовано на північ, y на схід, а кути подано в гонах за годинниковою стрілкою. Gama працює на площині, тому вимірювання на еліпсоїді та геоцентричні вектори спочатку редукуються на площину СК. Після цього Gama дає ті самі координати, що й інструмент «Вирівняти мережу».</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>GNU Gama file</source>
   <translation>Файл GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>GNU Gama files (*.gkf *.xml)</source>
   <translation>Файли GNU Gama (*.gkf *.xml)</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Gama has no unknowns for groups. The observations are corrected by their groups' adjusted shifts, rotations and scales, so Gama will count more degrees of freedom.</source>
   <translation>У Gama немає невідомих для груп. Вимірювання виправлено за вирівняні зсуви, повороти й масштаби своїх груп, тому Gama нарахує більше ступенів вільності.</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>The file has the coordinates of the auxiliary plane.</source>
   <translation>У файлі записано координати на допоміжній площині.</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Points written: {points}. Observations written: {observations}.</source>
   <translation>Записано пунктів: {points}. Записано вимірів: {observations}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Import GNU Gama network</source>
   <translation>Імпорт мережі GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Reads a network in the XML format of gama-local into points and observations, ready for “Adjust network”. It takes plane, levelling and spatial networks, with vectors, observed coordinates and covariance matrices.

Whatever the file's axes, sense of angles and units, the layers have north up and clockwise degrees. Gama works in Cartesian axes, so the observations are marked as lying in the plane and take no reductions.</source>
   <translation>Читає мережу в XML-форматі gama-local у шари пунктів і вимірювань, готові для інструмента «Вирівняти мережу». Приймає планові, нівелірні та просторові мережі з векторами, виміряними координатами й коваріаційними матрицями.

Хоч би якими були осі, напрям відліку кутів та одиниці файлу, у шарах північ угорі, а кути подано в градусах за годинниковою стрілкою. Gama працює в декартових осях, тому вимірювання позначаються як задані на площині й не редукуються.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Leave it empty for a local plane.</source>
   <translation>Для умовної плоскої системи залиште порожнім.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Observations</source>
   <translation>Виміри</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The file names a latitude or an ellipsoid, but the angles could not be corrected for the convergence of the verticals. {reason}</source>
   <translation>У файлі вказано широту або еліпсоїд, але виправити кути за непаралельність прямовисних ліній не вдалося. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The file names a latitude or an ellipsoid, so the angles are corrected for the convergence of the verticals. Heights are then counted from a plane through the centre of the network, and not from a level surface.</source>
   <translation>У файлі вказано широту або еліпсоїд, тому кути виправлено за непаралельність прямовисних ліній. Висоти при цьому відлічуються від площини, що проходить через центр мережі, а не від рівневої поверхні.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Points: {points}. Observations: {observations}. Encoding: {encoding}.</source>
   <translation>Пунктів: {points}. Вимірів: {observations}. Кодування: {encoding}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>These points are neither fixed nor determined, and are left out: {points}.</source>
   <translation>Ці пункти не є вихідними й не визначаються, тому їх пропущено: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The observations on lines {lines} are left out, as they are in Gama, since they concern coordinates that are neither fixed nor adjusted.</source>
   <translation>Вимірювання в рядках {lines} пропущено, як і в Gama: вони стосуються координат, що не є ні вихідними, ні визначуваними.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The axes and the angles of the file differ in handedness. Gama then reverses y but not its covariances, and the import does the same in order to agree with it. To use the covariances as written, give the file left-handed axes and angles.</source>
   <translation>Орієнтація осей файлу не збігається з напрямом відліку кутів. У цьому разі Gama змінює знак y, але не його коваріацій, і імпорт робить те саме, щоб результати збіглися. Щоб використати коваріації так, як їх записано, задайте у файлі ліві осі та кути (left-handed).</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>These points are given twice, and take their last coordinates: {points}.</source>
   <translation>Ці пункти задано двічі, і для них узято останні координати: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The file asks for errors by the a priori σ₀. Choose that when adjusting.</source>
   <translation>У файлі задано оцінювання точності за апріорною σ₀. Виберіть його під час вирівнювання.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>List misclosures of loops</source>
   <translation>Нев’язки полігонів</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>loop closure, polygon, levelling, GNSS, vectors, baselines, blunder, check</source>
   <translation>замикання полігонів, нев’язки, нівелювання, ГНСС, вектори, базові лінії, груба помилка, контроль</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Finds short independent loops of levelling and of GNSS vectors, and lists their misclosures against the limits, so that blunders show before an adjustment. Repeated sections and vectors count as loops. It takes the observations of “Adjust network”. If you give the points, it also draws the loops and checks the lines between fixed points. The misclosure of such a line includes the errors of those points.

A levelling loop takes the limit of its class, which needs the field “length_km”. These limits come from textbooks and surveying programs, and were not checked against the instruction GKINP (GNTA)-03-010-03.

The limit of any other loop is 2.5 times the RMS error of its misclosure. That follows from the observations' own errors, or from the errors that the SK-95 user guide gives for a class of GNSS network. Observations without errors take 5 mm for a levelled kilometre, and 5 mm + 1 mm/km for each component of a vector. The factor and the levelling limit can be changed among the advanced parameters.</source>
   <translation>Знаходить короткі незалежні полігони нівелювання та векторів ГНСС і порівнює їхні нев’язки з допусками, щоб грубі помилки було видно до вирівнювання. Повторні секції та вектори вважаються полігонами. Виміри ті самі, що й для інструмента «Вирівняти мережу». Якщо задати пункти, інструмент також малює полігони й перевіряє ходи між вихідними пунктами. До нев’язки такого ходу входять і похибки цих пунктів.

Для нівелірного полігона береться допуск класу; для цього потрібне поле «length_km». Ці допуски взято з підручників і геодезичних програм, їх не звіряли з інструкцією ГКИНП (ГНТА)-03-010-03.

Допуск для решти полігонів дорівнює 2,5 СКП нев’язки. Її обчислюють за похибками самих вимірів або за похибками, які посібник користувача СК-95 дає для класу супутникової мережі. Для вимірів без похибок приймається 5 мм на кілометр нівелювання і 5 мм + 1 мм/км для кожної складової вектора. Множник і допуск нівелювання можна змінити в додаткових параметрах.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The vectors' own errors</source>
   <translation>За похибками самих векторів</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Class of the GNSS network</source>
   <translation>Клас мережі ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Limit, in RMS errors</source>
   <translation>Допуск в одиницях СКП</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The table has no height differences and no vectors.</source>
   <translation>У таблиці немає ні перевищень, ні векторів.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The heights of the antennas are not taken off the vectors, since that needs at least one point with coordinates in a CRS.</source>
   <translation>Висоти антен не вилучено з векторів: для цього потрібен хоча б один пункт із координатами у відомій системі координат.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The observations close no loop, so nothing is checked.</source>
   <translation>Вимірювання не утворюють жодного полігона, тому нічого не перевірено.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Misclosures of loops</source>
   <translation>Нев’язки полігонів</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Levelling</source>
   <translation>Нівелювання</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Vectors</source>
   <translation>Вектори</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Vectors between fixed points</source>
   <translation>Вектори між вихідними пунктами</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The misclosure along {points} is {size:.1f} mm, beyond the limit of {limit:.1f} mm.</source>
   <translation>Нев’язка за пунктами {points} дорівнює {size:.1f} мм за допуску {limit:.1f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Loops and lines checked: {count}.</source>
   <translation>Перевірено полігонів і ходів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Some sections have no “length_km”, so their errors set the limits instead.</source>
   <translation>Деякі секції не мають «length_km», тому допуски обчислено за їхніми похибками.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Misclosure, mm</source>
   <translation>Нев’язка, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Length, km</source>
   <translation>Довжина, км</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Limit, mm</source>
   <translation>Допуск, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Exceeded</source>
   <translation>Поза допуском</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Rows</source>
   <translation>Рядки</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Result</source>
   <translation>Результат</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Loops and lines</source>
   <translation>Полігонів і ходів</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Where nothing states them, heights in a plane are taken as normal, and heights beside latitude and longitude as ellipsoidal.</source>
   <translation>Якщо вид висот ніде не вказано, висоти поряд із плоскими координатами вважаються нормальними, а поряд із широтою й довготою — геодезичними.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Heights of the points</source>
   <translation>Висоти пунктів</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>A raster of the quasigeoid, such as a fitted one, in place of the bundled EGM2008.</source>
   <translation>Растр квазігеоїда, наприклад підібраного за реперами, замість вбудованого EGM2008.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Any CRS on the datum of the vectors and the geocentric coordinates. If it is empty, they are on WGS 84, or for points in a geocentric CRS on the datum of those points.</source>
   <translation>Будь-яка СК на датумі векторів і геоцентричних координат. Якщо її не задано, вони вважаються поданими у WGS 84, а для пунктів у геоцентричній СК — на датумі цих пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Datum of the vectors</source>
   <translation>Датум векторів</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Vectors and x, y, z are geocentric, but the points have no CRS that is tied to the Earth. Set the layer's CRS. If the vectors run north, east and up in the site's own axes, write “plane” in their field “surface”.</source>
   <translation>Вектори та x, y, z геоцентричні, але пункти не мають СК, пов’язаної із Землею. Задайте СК шару. Якщо вектори подано на північ, на схід і вгору в осях майданчика, запишіть «plane» у їхнє поле «surface».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Choose the CRS of the points as “{label}”, choose ellipsoidal heights, and give the vectors a rotation among the groups.</source>
   <translation>Виберіть СК пунктів у параметрі «{label}», виберіть геодезичні висоти й задайте векторам поворот у списку груп.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>That accuracy is of the network's place on the Earth. Only the errors of the rotations, of the scale and of the slope of the quasigeoid affect the vectors.</source>
   <translation>Ця точність стосується положення мережі на Землі. На вектори впливають лише похибки поворотів, масштабу й нахилу квазігеоїда.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>A network needs heights in metres, but the points have these: {heights}.</source>
   <translation>Для мережі потрібні висоти в метрах, а в пунктів вони такі: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>The points have ellipsoidal heights, so the levelled differences are taken as ellipsoidal too. To allow for the slope of the quasigeoid, give normal heights.</source>
   <translation>Пункти мають геодезичні висоти, тому нівелірні перевищення теж узято за геодезичні. Щоб урахувати нахил квазігеоїда, задайте нормальні висоти.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Nothing states the kind of the heights. They are taken as: {heights}.</source>
   <translation>Вид висот ніде не вказано. Прийнято: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>The height grid is not used, since the heights are ellipsoidal.</source>
   <translation>Сітка висот не використовується, оскільки висоти геодезичні.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Control points</source>
   <translation>Опорні пункти</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Adjust as a free network</source>
   <translation>Вирівняти як вільну мережу</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>None</source>
   <translation>Немає</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Reductions to the plane</source>
   <translation>Редукції на площину</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>For observations with no “sigma”.</source>
   <translation>Для вимірів без «sigma».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Classes 1 to 4 have 0.7″, 1.0″, 1.5″ and 2.0″.</source>
   <translation>Для 1–4 класів: 0,7″; 1,0″; 1,5″ і 2,0″.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of an angle, ″</source>
   <translation>СКП кута, ″</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a distance, mm</source>
   <translation>СКП відстані, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a levelled kilometre, mm</source>
   <translation>СКП нівелювання на 1 км ходу, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a distance, added mm per km</source>
   <translation>СКП відстані, додатково мм на км</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a vector's component, mm</source>
   <translation>СКП складової вектора, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a vector's component, added mm per km</source>
   <translation>СКП складової вектора, додатково мм на км</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Write one group on each line: its name in the field “group”, a colon, any of the words shift, rotation and scale, and a factor of its errors if it needs one. The name “vectors” stands for all vectors without a group, as in “vectors: rotation scale”.</source>
   <translation>Запишіть кожну групу з нового рядка: її назву з поля «group», двокрапку, будь-які зі слів зсув, поворот і масштаб, а за потреби множник її похибок. Назва «вектори» означає всі вектори без групи, наприклад «вектори: поворот масштаб».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Groups with unknowns of their own</source>
   <translation>Групи з власними невідомими</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Coefficient of refraction</source>
   <translation>Коефіцієнт рефракції</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Name field of the control points</source>
   <translation>Поле назв опорних пунктів</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>These points are not in the point layer, and are taken as new: {points}.</source>
   <translation>Цих пунктів немає в шарі пунктів, їх прийнято за визначувані: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>No observation has these labels, so their correlations are not used: {names}.</source>
   <translation>Вимірювань із цими мітками немає, тому їхні кореляції не враховано: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>These points are fixed at a height of exactly 0: {points}. If their heights are unknown, write “new” in their field “role_h”.</source>
   <translation>У цих пунктів вихідна висота дорівнює рівно 0: {points}. Якщо їхні висоти невідомі, запишіть «new» у поле «role_h».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>No point is fixed. To hold one, write “fixed” in its field “role”.</source>
   <translation>Вихідних пунктів немає. Щоб закріпити пункт, впишіть «fixed» у його поле «role».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Observations that take the default errors: {count}.</source>
   <translation>Вимірів із типовими СКП: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Observations reduced from the ellipsoid to the plane: {count}.</source>
   <translation>Вимірів, редукованих з еліпсоїда на площину: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>The observations are taken as they are, though they may need reducing to the plane. Reductions need a Gauss-Krüger or another transverse Mercator CRS.</source>
   <translation>Виміри взято без змін, хоча їх, можливо, треба редукувати на площину. Для редукцій потрібна СК у проєкції Гаусса-Крюгера або іншій поперечній проєкції Меркатора.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>The observations are taken to be in the plane already.</source>
   <translation>Виміри вважаються вже віднесеними до площини.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_outputs.py" />
   <source>Ellipses are drawn {scale:.0f} times their size.</source>
   <translation>Еліпси показано зі збільшенням {scale:.0f}×.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>The heights of the points are taken from the field “{name}”.</source>
   <translation>Висоти пунктів узято з поля «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>The coordinates cannot be degrees, so they are taken as metres with no CRS.</source>
   <translation>Координати не можуть бути градусами, тому їх прийнято за метри без СК.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>This network is adjusted in a plane, in metres, but the points are in {crs}. Transform them to a Gauss-Krüger zone.</source>
   <translation>Ця мережа вирівнюється на площині, у метрах, але пункти задано в {crs}. Перерахуйте їх у зону Гаусса-Крюгера.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>The network is computed in an auxiliary Gauss-Krüger plane with the central meridian {meridian}°. Shifts and errors are given to the north, to the east and in height.</source>
   <translation>Мережа обчислюється на допоміжній площині Гаусса-Крюгера з осьовим меридіаном {meridian}°. Зсуви й похибки подано на північ, на схід і за висотою.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>No control point is named in the observations. Check the names.</source>
   <translation>У вимірах немає жодного опорного пункту. Перевірте назви.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>No observation names these control points: {points}.</source>
   <translation>Цих опорних пунктів немає в жодному вимірі: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>These points are not in the control layer, so they are not held fixed: {points}.</source>
   <translation>Цих пунктів немає в шарі опорних, тому їх не закріплено: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>Nothing links the CRSs of the two layers, so old coordinates are not used.</source>
   <translation>Зв’язку між СК двох шарів немає, тому старі координати не використовуються.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>Old coordinates, transformed to {crs}, serve as approximations only.</source>
   <translation>Старі координати, перетворені в {crs}, слугують лише наближеними.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Points: {points}, of which fixed: {fixed}. Observations: {observations}. Degrees of freedom: {freedom}. Iterations: {iterations}.</source>
   <translation>Пунктів: {points}, з них вихідних: {fixed}. Вимірів: {observations}. Ступенів вільності: {freedom}. Ітерацій: {iterations}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Approximate coordinates were computed for: {points}.</source>
   <translation>Обчислено наближені координати пунктів: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>These distant marks only carry a bearing, and get no coordinates: {points}.</source>
   <translation>Ці орієнтирні пункти лише задають дирекційний кут і не отримують координат: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The network is free, with a datum defect of {defect}. It is placed so that the sum of the squared shifts of its datum points is least.</source>
   <translation>Мережа вільна, її дефект дорівнює {defect}. Її розташовано так, щоб сума квадратів зміщень опорних пунктів була найменшою.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>No observation is redundant, so nothing is checked. The errors of the points follow from the a priori deviations alone.</source>
   <translation>Надлишкових вимірів немає, тому ніщо не контролюється. Похибки пунктів обчислено лише за апріорними СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>σ₀ is {sigma:.4g} against {expected:g} a priori. The χ² test allows their ratio, {ratio:.3f}, to lie from {lower:.3f} to {upper:.3f}.</source>
   <translation>σ₀ дорівнює {sigma:.4g} за апріорної {expected:g}. Їхнє відношення — {ratio:.3f}; критерій χ² допускає від {lower:.3f} до {upper:.3f}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>σ₀ over its a priori value is {ratio:.2f}; degrees of freedom: {freedom}.</source>
   <translation>Відношення σ₀ до апріорного значення: {ratio:.2f}; ступенів вільності: {freedom}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The χ² test is passed.</source>
   <translation>Критерій χ² виконано.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The largest RMS error of a position is {error:.1f} mm, at {name}.</source>
   <translation>Найбільша СКП положення — {error:.1f} мм, у пункту {name}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The largest RMS error of a height is {error:.1f} mm, at {name}.</source>
   <translation>Найбільша СКП висоти — {error:.1f} мм, у пункту {name}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The χ² test fails: the residuals are too large. Look for a blunder, a wrong fixed point, a wrong approximate position or understated deviations.</source>
   <translation>Критерій χ² не виконано: поправки завеликі. Шукайте грубу помилку, хибний вихідний пункт, хибні наближені координати або занижені СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The χ² test fails: the observations agree better than their deviations say.</source>
   <translation>Критерій χ² не виконано: виміри узгоджуються краще, ніж випливає з їхніх СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Flagged observations: {count}. Check the worst, then adjust again.</source>
   <translation>Позначено вимірів: {count}. Перевірте найгірший і повторіть вирівнювання.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The largest standardised residual is {value:.2f}: observation {row}, {points}.</source>
   <translation>Найбільша нормована поправка — {value:.2f}: вимір {row}, {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Groups of observations</source>
   <translation>Групи вимірювань</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Group “{name}” has {count} observations and {redundancy:.1f} degrees of freedom. Its σ₀ over the a priori value is {ratio}; multiply its errors by this for the next run.</source>
   <translation>У групі «{name}» вимірювань: {count}, ступенів вільності: {redundancy:.1f}. Відношення її σ₀ до апріорного значення дорівнює {ratio}; помножте на нього похибки групи під час наступного вирівнювання.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>These parameters lead from the adjusted network to the group: {values}. The axes are {axes}. Rotations follow the coordinate-frame convention, about the point {centre}.</source>
   <translation>Параметри переходу від вирівняної мережі до групи: {values}. Осі: {axes}. Повороти подано як поворот системи координат навколо точки {centre}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>geocentric</source>
   <translation>геоцентричні</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>north, east and up</source>
   <translation>на північ, на схід і вгору</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Shifts from the given coordinates</source>
   <translation>Зміщення відносно заданих координат</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>{symbol}, mm</source>
   <translation>{symbol}, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Errors are standard deviations; a and b are the semi-axes of the standard ellipse.</source>
   <translation>Похибки — середні квадратичні; a і b — півосі стандартного еліпса.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Bearing of a, °</source>
   <translation>Дирекційний кут a, °</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Fixed</source>
   <translation>Вихідний</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Fixed in height</source>
   <translation>Вихідний за висотою</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Standardised residual</source>
   <translation>Нормована поправка</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>An observation is suspect if its standardised residual is over {single:.2f}, which also happens to a few sound ones. It is flagged as a blunder over {network:.2f}.</source>
   <translation>Вимір вважається сумнівним, якщо його нормована поправка більша за {single:.2f}; це трапляється і з деякими правильними вимірами. За значення понад {network:.2f} його позначають як грубий.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>σ, reductions and residuals are in arcseconds or millimetres.</source>
   <translation>σ, редукції та поправки подано в кутових секундах або міліметрах.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Suspect</source>
   <translation>Сумнівний</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Row</source>
   <translation>Рядок</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Observation</source>
   <translation>Вимір</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Measured</source>
   <translation>Виміряно</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Reduction</source>
   <translation>Редукція</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Residual</source>
   <translation>Поправка</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Redundancy</source>
   <translation>Надлишковість</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>direction {station} → {target}</source>
   <translation>напрямок {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>angle at {station} from {target} to {second}</source>
   <translation>кут на пункті {station} від {target} до {second}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>distance {station} → {target}</source>
   <translation>відстань {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>azimuth {station} → {target}</source>
   <translation>азимут {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>given bearing {station} → {target}</source>
   <translation>вихідний дирекційний кут {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>slope distance {station} → {target}</source>
   <translation>похила відстань {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>zenith angle {station} → {target}</source>
   <translation>зенітна відстань {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>height difference {station} → {target}</source>
   <translation>перевищення {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>vector {station} → {target}, {kind}</source>
   <translation>вектор {station} → {target}, {kind}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>point {station}, {kind}</source>
   <translation>пункт {station}, {kind}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Weighted</source>
   <translation>Ваговий</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Adjusted</source>
   <translation>Вирівняний</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Angular</source>
   <translation>Кутовий вимір</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Distance</source>
   <translation>Відстань</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Accepted</source>
   <translation>Прийнятий</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Suspect coordinate</source>
   <translation>Сумнівна координата</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Flagged coordinate</source>
   <translation>Позначена координата</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_tables.py" />
   <source>These columns are not used: {names}.</source>
   <translation>Ці стовпці не використовуються: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_tables.py" />
   <source>The heights in the field book are not used. Give them in the point layer.</source>
   <translation>Позначки з журналу не використовуються. Задайте їх у шарі пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/parameters.py" />
   <source>All files (*)</source>
   <translation>Усі файли (*)</translation>
  </message>
  <message>
   <location filename="../processing/parameters.py" />
   <source>Report</source>
   <translation>Звіт</translation>
  </message>
  <message>
   <location filename="../processing/parameters.py" />
   <source>HTML files (*.html)</source>
   <translation>Файли HTML (*.html)</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The newest, by the year in the file's or folder's name</source>
   <translation>Найновіший, за роком у назві файлу чи теки</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The oldest, by the year in the file's or folder's name</source>
   <translation>Найстаріший, за роком у назві файлу чи теки</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The one with the finest resolution</source>
   <translation>З найбільшою роздільністю</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The folder {path} holds more than {limit} scans. Choose a part of it.</source>
   <translation>У теці {path} понад {limit} сканів. Виберіть її частину.</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The folder {path} holds no scans.</source>
   <translation>У теці {path} немає сканів.</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The mosaic shows {file} instead.</source>
   <translation>Замість нього в мозаїці показано {file}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>{name} has several scans. The mosaic shows {file}, and leaves out {others}.</source>
   <translation>Аркуш {name} має кілька сканів. У мозаїці показано {file}; не ввійшли: {others}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/batch.py" />
   <source>{file}: finished earlier.</source>
   <translation>{file}: оброблено раніше.</translation>
  </message>
  <message>
   <location filename="../processing/scans/batch.py" />
   <source>The mosaic is in {crs}, the zone of {count} of its {total} sheets.</source>
   <translation>Мозаїку побудовано в {crs}: у цій зоні лежить аркушів: {count} із {total}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Georeference folder of scans</source>
   <translation>Прив’язати теку сканів</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>georeferencing, scan, raster, topographic map, square plan, mosaic, VRT, batch, archive, OziExplorer, Genshtab, COG, GeoPackage, MBTiles, KMZ</source>
   <translation>прив’язка растрів, прив’язка карт, пакетна прив’язка, скан, топографічна карта, топокарта, планшети, мозаїка, зшивання, архів, Генштаб</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Georeferences every scan in a folder and its subfolders, and joins them in a seamless mosaic. A scan is placed by its file name, by the corners saved in the review window, or by the OziExplorer calibration beside it. The index layer gives the status and accuracy of each scan. Of several editions of one sheet, the mosaic shows one.

The sheets, their control points and their previews go to a folder beside the mosaic. A VRT mosaic needs that folder. A GeoTIFF, GeoPackage, MBTiles or KMZ is a single file that can be copied to another device.

A bad file does not stop the run. A second run to the same mosaic skips the finished sheets, even after a cancelled one. Without a target CRS, the mosaic is in the zone that holds the most sheets.</source>
   <translation>Прив’язує всі скани в теці та її підтеках і з’єднує їх у безшовну мозаїку. Скан прив’язується за назвою файлу, за кутами, збереженими у вікні перевірки, або за файлом прив’язки OziExplorer, що лежить поруч. Картограма сканів показує стан і точність кожного скана. З кількох видань одного аркуша до мозаїки входить одне.

Аркуші, їхні опорні точки та контрольні зображення записуються в теку поруч із мозаїкою. Мозаїці VRT ця тека необхідна. GeoTIFF, GeoPackage, MBTiles або KMZ — це один файл, який можна скопіювати на інший пристрій.

Файл із помилкою не зупиняє роботу. Повторний запуск із тією самою мозаїкою пропускає готові аркуші, навіть після скасування. Якщо цільову систему координат не задано, мозаїка будується в зоні, де лежить найбільше аркушів.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Folder of scans</source>
   <translation>Тека сканів</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Search subfolders</source>
   <translation>Шукати в підтеках</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Of several scans of one sheet, show</source>
   <translation>З кількох сканів одного аркуша показувати</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Use the calibration files beside the scans</source>
   <translation>Використовувати файли прив’язки поряд зі сканами</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Mosaic</source>
   <translation>Мозаїка</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Index of scans</source>
   <translation>Картограма сканів</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Folder of sheets</source>
   <translation>Тека аркушів</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Other editions, left out</source>
   <translation>Інші видання, що не ввійшли до мозаїки</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Not placed</source>
   <translation>Не прив’язано</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Cancelled. The finished sheets are kept, and the next run skips them.</source>
   <translation>Скасовано. Готові аркуші збережено, наступний запуск їх пропустить.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>No scan could be placed. {file}: {reason}</source>
   <translation>Не вдалося прив’язати жодного скана. {file}: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Placed: {PLACED}, of which finished earlier: {SKIPPED}. Not placed: {REFUSED}.</source>
   <translation>Прив’язано: {PLACED}, з них оброблено раніше: {SKIPPED}. Не прив’язано: {REFUSED}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>The largest RMS residual is {value:.2f} mm on paper, in {file}.</source>
   <translation>Найбільша СКП за залишковими розбіжностями — {value:.2f} мм у масштабі карти, у файлі {file}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Residual, mm</source>
   <translation>Розбіжність, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Stretch, %</source>
   <translation>Розтяг, %</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Uneven, mm</source>
   <translation>Нерівномірність, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeference scanned sheet</source>
   <translation>Прив’язати скан аркуша</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>georeferencing, scan, raster, topographic map, square plan, frame, corners, crop, OziExplorer, Genshtab, COG, GeoPackage, MBTiles, KMZ</source>
   <translation>прив’язка растра, прив’язка карти, прив’язка планшета, скан, топографічна карта, топокарта, планшети, номенклатура, рамка, кути, обрізання, Генштаб</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeferences the scan of a topographic sheet or a square plan from its name. It finds the inner frame, follows the grid to undo the paper's deformation and the seams of a stitched scan, and crops the margins. The sheet may lie on its side or upside down, be trimmed to its frame, or be only partly in the scan.

The extension of the result chooses its format: GeoTIFF, GeoPackage, MBTiles or KMZ. Control points for the Georeferencer are written beside it.

A doubtful scan is refused, and a preview shows why. Then set the corners in the review window, type them, or give an OziExplorer calibration.

Geometry cannot reveal every wrong name: the sheets of one row share a frame, and the grid repeats in every zone. Compare the degrees in the preview with those on the sheet.</source>
   <translation>Прив’язує скан топографічного аркуша або квадратного планшета за його номенклатурою. Знаходить внутрішню рамку, за сіткою усуває деформацію паперу та зсуви на швах зшитого скана й обрізає позарамкове оформлення. Аркуш може лежати на боці чи догори низом, бути обрізаним по рамці або потрапити на скан лише частково.

Формат результату задається розширенням: GeoTIFF, GeoPackage, MBTiles або KMZ. Поруч записуються опорні точки для модуля прив’язки растрів.

Сумнівний скан відхиляється, а контрольне зображення показує причину. Тоді задайте кути у вікні перевірки, введіть їх або вкажіть файл прив’язки OziExplorer.

Геометрія виявляє не кожну помилку в номенклатурі: аркуші одного ряду мають однакову рамку, а сітка повторюється в кожній зоні. Порівняйте градуси на контрольному зображенні з підписаними на аркуші.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Scan</source>
   <translation>Скан</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Sheet name, if not the file's</source>
   <translation>Номенклатура, якщо не з назви файлу</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Corners in pixels: x,y of NW, NE, SE, SW</source>
   <translation>Кути в пікселях: x,y для ПнЗх, ПнСх, ПдСх, ПдЗх</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Eight numbers, counted from the top left of the image.</source>
   <translation>Вісім чисел, відлік від лівого верхнього кута зображення.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>OziExplorer calibrations (*.map *.MAP)</source>
   <translation>Файли прив’язки OziExplorer (*.map *.MAP)</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Crop the margins</source>
   <translation>Обрізати за рамкою</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Follow the grid between given corners</source>
   <translation>Враховувати сітку між заданими кутами</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Scanner's resolution for the report, dpi</source>
   <translation>Роздільність сканера для звіту, dpi</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeferenced</source>
   <translation>Прив’язаний растр</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>PNG files (*.png)</source>
   <translation>Файли PNG (*.png)</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Preview</source>
   <translation>Контрольне зображення</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeferencer points</source>
   <translation>Точки для прив’язки растрів</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Using what was saved in the review window: {path}</source>
   <translation>Використано дані, збережені у вікні перевірки: {path}</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>The corners need eight numbers, and {count} are given.</source>
   <translation>Для кутів потрібно вісім чисел, а задано {count}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>{reason} See the preview: {path}</source>
   <translation>{reason} Див. контрольне зображення: {path}</translation>
  </message>
  <message>
   <location filename="../processing/scans/mosaic.py" />
   <source>The sheets lie too far apart for one mosaic.</source>
   <translation>Аркуші надто далеко один від одного для однієї мозаїки.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Target CRS, if not the sheet's zone</source>
   <translation>Цільова СК, якщо не зона аркуша</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Automatic: lossless in a GeoTIFF, like the scan in other formats</source>
   <translation>Автоматично: GeoTIFF без втрат, інші формати — як скан</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Like the scan: a file of about the same size</source>
   <translation>Як у скана: файл приблизно того самого розміру</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>JPEG</source>
   <translation>JPEG</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>256 colours</source>
   <translation>256 кольорів</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Lossless</source>
   <translation>Без втрат</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Compression</source>
   <translation>Стиснення</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Write a Cloud Optimized GeoTIFF (COG)</source>
   <translation>Записати як Cloud Optimized GeoTIFF (COG)</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Scale, if the name leaves it open</source>
   <translation>Масштаб, якщо не випливає з номенклатури</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Any CRS on the sheet's datum will do. For a square plan, or a sheet with the grid of an MSK or SK-63, choose that plane system.</source>
   <translation>Підійде будь-яка система координат на датумі аркуша. Для квадратного планшета або аркуша із сіткою МСК чи СК-63 виберіть саме цю плоску систему.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>The sheet's own CRS, if that is not SK-42</source>
   <translation>Система координат аркуша, якщо це не СК-42</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>The distance between grid lines on the ground. Type 0 for a sheet without a grid.</source>
   <translation>Відстань між лініями сітки на місцевості. Для аркуша без сітки введіть 0.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Grid step of an unusual sheet, m</source>
   <translation>Крок нестандартної сітки, м</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Find out</source>
   <translation>Визначити</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>At the top</source>
   <translation>Зверху</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>On the right</source>
   <translation>Праворуч</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Below</source>
   <translation>Знизу</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>On the left</source>
   <translation>Ліворуч</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>A square plan is taken to have north at the top, unless another side is chosen.</source>
   <translation>У квадратного планшета північ вважається зверху, якщо не вибрано іншу сторону.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Where north is in the scan</source>
   <translation>Де на скані північ</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>A raster cannot be geocentric. Choose another target CRS.</source>
   <translation>Растр не може бути геоцентричним. Виберіть іншу цільову СК.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>This format is always in {crs}, so the target CRS is not used.</source>
   <translation>Цей формат завжди в {crs}, тому цільова система координат не використовується.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Geometry cannot reveal every wrong name: the sheets of one row share a frame, and the grid repeats in every zone. Compare the degrees in the preview with those on the sheet.</source>
   <translation>Геометрія виявляє не кожну помилку в номенклатурі: аркуші одного ряду мають однакову рамку, а сітка повторюється в кожній зоні. Порівняйте градуси на контрольному зображенні з підписаними на аркуші.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Sheet: {name}.</source>
   <translation>Аркуш: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Placed by: {method}. Control points: {count}.</source>
   <translation>Спосіб прив’язки: {method}. Опорних точок: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The largest residual, including lines that the fit left out: {value:.2f} mm.</source>
   <translation>Найбільша розбіжність з урахуванням відбракованих ліній: {value:.2f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The fit follows a step of up to {step:.1f} mm at a seam or a fold.</source>
   <translation>Враховано зсув до {step:.1f} мм на шві або згині.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The sheet is turned by {angle}° clockwise in the scan.</source>
   <translation>Аркуш на скані повернуто на {angle}° за годинниковою стрілкою.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>There are no spare points, so the residuals are unknown.</source>
   <translation>Надлишкових точок немає, тому залишкові розбіжності невідомі.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Residual, RMS: {pixels:.2f} pixels, {metres:.1f} m on the ground.</source>
   <translation>СКП за розбіжностями: {pixels:.2f} пікс., {metres:.1f} м на місцевості.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Residual on paper: {value:.2f} mm.</source>
   <translation>Розбіжність на папері: {value:.2f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Paper: stretched across by {stretch:+.2f}%, sheared by {shear:+.2f}°, and uneven by up to {uneven:.2f} mm.</source>
   <translation>Папір: розтяг по ширині {stretch:+.2f}%, перекіс {shear:+.2f}°, нерівномірність до {uneven:.2f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Deformation of the paper</source>
   <translation>Деформація паперу</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The scanner's resolution is not given, so even shrinkage does not show.</source>
   <translation>Роздільність сканера не задано, тому рівномірна усадка не виявляється.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>North side</source>
   <translation>Північна сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>East side</source>
   <translation>Східна сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>South side</source>
   <translation>Південна сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>West side</source>
   <translation>Західна сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Diagonal from the north-west</source>
   <translation>Діагональ із північного заходу</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Diagonal from the north-east</source>
   <translation>Діагональ із північного сходу</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Theoretical, mm</source>
   <translation>Теоретична, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Measured, mm</source>
   <translation>Виміряна, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Difference, mm</source>
   <translation>Різниця, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Column</source>
   <translation>Стовпець</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The largest residuals:</source>
   <translation>Найбільші розбіжності:</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Residual, pixels</source>
   <translation>Розбіжність, пікс.</translation>
  </message>
  <message>
   <location filename="../processing/scans/sheet_store.py" />
   <source>The record of the scan {file} was damaged and has been set aside as {path}. The scan is placed again; nothing else needs doing.</source>
   <translation>Запис про скан {file} пошкоджено й відкладено у файл {path}. Скан прив’язується заново; більше нічого робити не потрібно.</translation>
  </message>
  <message>
   <location filename="../processing/scans/sheet_store.py" />
   <source>It is not the record of a scan.</source>
   <translation>Це не запис про скан.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Sheets to correct: {needed} of {total}. The limit is {limit} m, or {paper} mm on paper; the largest shift is {largest:.3f} m.</source>
   <translation>Аркушів, що потребують виправлення: {needed} із {total}. Допуск — {limit} м, або {paper} мм на папері; найбільший зсув — {largest:.3f} м.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Sheets with no verdict, since they are polar caps or lie beyond the transformation: {count}.</source>
   <translation>Аркушів без висновку (полярних або поза областю перетворення): {count}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>The transformation is only good to about {accuracy:.2g} m, against a limit of {limit} m. Verdicts within that error of the limit: {count}. Where a model fitted to common points exists, give its transformation file.</source>
   <translation>Точність перетворення — лише близько {accuracy:.2g} м за допуску {limit} м. Висновків, де зсув відрізняється від допуску менше ніж на цю похибку: {count}. Якщо є модель за спільними пунктами, задайте її файл перетворення.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Correction chart</source>
   <translation>Картограма поправок</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Shifts at the centres; sheets to correct are red.</source>
   <translation>Зсуви в центрах; аркуші, що потребують виправлення, — червоні.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>{value}, m</source>
   <translation>{value}, м</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>{value}, mm</source>
   <translation>{value}, мм</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Largest D, m</source>
   <translation>Найбільше D, м</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Verdict</source>
   <translation>Висновок</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Corners of the old and the new frame</source>
   <translation>Кути старої та нової рамки</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>A corner of the old frame stays where it is on the ground, and its coordinates change by Dx and Dy. The new sheet keeps the latitudes and longitudes of its corners instead, so its frame lies elsewhere on the ground. Use the columns “New frame” to draw the new sheet. All values are metres in the sheet's Gauss-Krüger zone, and X is the northing.</source>
   <translation>Кут старої рамки лишається на своєму місці на місцевості, а його координати змінюються на Dx і Dy. У нового аркуша, навпаки, зберігаються широти й довготи кутів, тому його рамка лежить на місцевості в іншому місці. Для побудови нового аркуша використовуйте стовпці «Нова рамка». Усі значення подано в метрах у зоні Гаусса-Крюгера аркуша; вісь X спрямована на північ.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Old frame, old {axis}</source>
   <translation>Стара рамка, старий {axis}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Old frame, new {axis}</source>
   <translation>Стара рамка, новий {axis}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>New frame, {axis}</source>
   <translation>Нова рамка, {axis}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Centre</source>
   <translation>Центр</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Cut layer into sheets</source>
   <translation>Розрізати шар за аркушами</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>map sheets, plans, split, clip, tiles, nomenclature</source>
   <translation>аркуші карт, планшети, розрізати, обрізати, нарізання, номенклатура</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Cuts features along the frames of sheets, and gives each piece the name of its sheet. The layer keeps its CRS; the frames lie on the datum of the map, and the cut follows them to 1 cm. A folder, if one is given, also receives a GeoPackage for each sheet.

A feature within one sheet stays as it is. In those that are cut, curves become lines, invalid polygons are repaired, and polygons may lose their M values. A polygon whose pieces do not add up to it goes to “Rejected features”.

For square plans, choose their numbering, or the scale 1:1000 or 1:500. They lie in the CRS of the map if that is projected, and otherwise in the layer's own.</source>
   <translation>Розрізає об’єкти за рамками аркушів і надає кожній частині номенклатуру її аркуша. СК шару не змінюється; рамки будуються на датумі карти, і розріз іде за ними з точністю 1 см. Якщо задано теку, до неї також записується окремий GeoPackage для кожного аркуша.

Об’єкт у межах одного аркуша не змінюється. У розрізаних об’єктах криві замінюються ламаними, некоректні полігони виправляються, а полігони можуть утратити значення M. Полігон, частини якого в сумі не дають цілого, потрапляє до шару «Відхилені об’єкти».

Для планшетів прямокутного розграфлення оберіть нумерацію або масштаб 1:1000 чи 1:500. Планшети будуються в СК карти, якщо вона в проєкції, інакше — у СК шару.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Pieces</source>
   <translation>Частини</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>A file for each sheet</source>
   <translation>Окремий файл для кожного аркуша</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Features written: {count}.</source>
   <translation>Записано об’єктів: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>A folder takes at most {limit} sheets. Leave it out, and split the result by its field “sheet_file”.</source>
   <translation>Найбільша кількість аркушів у теці — {limit}. Не задавайте теку й розділіть результат за полем «sheet_file».</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>Cut raster into sheets</source>
   <translation>Розрізати растр за аркушами</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>map sheets, plans, split, clip, tiles, orthophoto, DEM, nomenclature</source>
   <translation>аркуші карт, планшети, розрізати, обрізати, нарізання, тайли, ортофотоплан, ЦМР, номенклатура</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>Cuts a raster along the frames of sheets or square plans, and writes a GeoTIFF for each sheet that has data. The raster keeps its CRS, its pixels and their values: each pixel goes to the sheet that holds its centre. A picture with JPEG compression is compressed in the same way, unless you ask for a lossless result.

For square plans, choose their numbering, or the scale 1:1000 or 1:500. They lie in the CRS of the map if that is projected, and otherwise in the raster's own.</source>
   <translation>Розрізає растр за рамками аркушів або планшетів і записує GeoTIFF для кожного аркуша, де є дані. СК растра, його пікселі та їхні значення зберігаються: кожен піксель потрапляє на той аркуш, де лежить його центр. Зображення зі стисненням JPEG стискається так само, якщо не запитано результат без втрат.

Для планшетів прямокутного розграфлення оберіть нумерацію або масштаб 1:1000 чи 1:500. Планшети будуються в СК карти, якщо вона в проєкції, інакше — у СК растра.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>The raster lies on {count} sheets, and the limit is {limit}. Choose a smaller scale, or clip the raster first.</source>
   <translation>Кількість аркушів під растром — {count}, а межа — {limit}. Оберіть дрібніший масштаб або спершу обріжте растр.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>The raster has no data: all its pixels are blank.</source>
   <translation>У растрі немає даних: усі його пікселі порожні.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cutting.py" />
   <source>The features that were cut have lost their M values.</source>
   <translation>Розрізані об’єкти втратили значення M.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cutting.py" />
   <source>Its pieces do not add up to it. Fix the geometry, or cut it in another CRS.</source>
   <translation>Частини об’єкта в сумі не дорівнюють йому. Виправте геометрію або розріжте його в іншій СК.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Kilometre grid of sheets</source>
   <translation>Кілометрова сітка аркушів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>map sheets, plans, grid, minute ticks, overlap, Gauss-Krüger, MSK, SK-63, coordinate lines</source>
   <translation>аркуші карт, планшети, сітка, мінутні штрихи, перекриття, Гаусс-Крюгер, МСК, СК-63, координатні лінії</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Draws the coordinate grid of named sheets or square plans, cut at their frames, and the minute ticks along the frames of sheets. If the CRS of the map is a local system, such as an MSK or SK-63, the grid is that system's. Otherwise each sheet gets the grid of its own Gauss-Krüger zone, and within 30′ of the zone's boundary also its neighbour's, dashed.

The step is 10 cm on paper at 1:2 000 and on square plans, 1 km from 1:5 000 to 1:50 000, 2 km at 1:100 000 and 4 km at 1:200 000. Smaller scales have a grid only if you give a step. Ticks come every minute, but every 5′ from 1:300 000 and every 10″ at 1:5 000 and 1:2 000.</source>
   <translation>Будує координатну сітку заданих аркушів або планшетів, обрізану за рамками, і мінутні штрихи вздовж рамок аркушів. Якщо СК карти місцева, наприклад МСК або СК-63, будується її сітка. Інакше кожен аркуш отримує сітку своєї зони Гаусса-Крюгера, а ближче ніж 30′ до межі зони — ще й сітку сусідньої зони, пунктиром.

Крок дорівнює 10 см на папері в масштабі 1:2 000 і на планшетах, 1 км у масштабах від 1:5 000 до 1:50 000, 2 км у 1:100 000 і 4 км у 1:200 000. У дрібніших масштабах сітка будується, лише якщо задано крок. Штрихи йдуть через мінуту, але починаючи з 1:300 000 — через 5′, а в 1:5 000 і 1:2 000 — через 10″.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Overlap strip beyond a zone, minutes</source>
   <translation>Смуга перекриття за межею зони, мінути</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Minute ticks</source>
   <translation>Мінутні штрихи</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Scales smaller than 1:200 000 have a grid only if a step is given.</source>
   <translation>У масштабах, дрібніших за 1:200 000, сітка будується, лише якщо задано крок.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>The layer “{layer}” is left out: it is neither features nor a raster file.</source>
   <translation>Шар «{layer}» пропущено: це не об’єкти й не растровий файл.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>The file {name} is left out: it is neither a placed scan nor a vector layer.</source>
   <translation>Файл {name} пропущено: це не прив’язаний скан і не векторний шар.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>Give the old sheets: vector layers, placed scans or a folder of them.</source>
   <translation>Задайте старі аркуші: векторні шари, прив’язані скани або теку з ними.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>There is no folder {path}.</source>
   <translation>Теки {path} не існує.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>The new sheets keep the old names, so choose another folder for them.</source>
   <translation>Нові аркуші зберігають попередні імена, тому оберіть для них іншу теку.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Grid of square plans</source>
   <translation>Прямокутне розграфлення планшетів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>plans, rectangular division, nomenclature, 1:500, 1:2000, MSK, SK-63, index</source>
   <translation>планшети, плани, прямокутне розграфлення, номенклатура, 1:500, 1:2000, МСК, СК-63, картограма</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Draws the frames of the square plans of 1:5 000, 1:2 000, 1:1 000 or 1:500 that overlap an extent or the features of a mask layer. Their sides are 2000, 1000, 500 and 250 m long and follow the grid of any plane system, such as an MSK, SK-63 or a site grid.

Places number their plans differently, so choose the numbering of yours. Names by the corner need nothing more. The textbook and the serial numberings count sheets, so they need the north-western corner of the first sheet and the number of sheets in a row. For any other names, write a pattern such as {x}-{y}-{part1000/250:00}.</source>
   <translation>Будує рамки квадратних планшетів масштабу 1:5 000, 1:2 000, 1:1 000 або 1:500, що перекривають охоплення чи об’єкти шару-маски. Їхні сторони дорівнюють 2000, 1000, 500 і 250 м та йдуть за сіткою будь-якої плоскої системи: МСК, СК-63 або умовної.

Нумерація планшетів у різних місцях своя, тому оберіть прийняту у вас. Для номенклатури за координатами кута більше нічого не потрібно. Класична й порядкова нумерації ведуть лічбу аркушів, тому потребують північно-західного кута першого аркуша та кількості аркушів у ряду. Для будь-якої іншої номенклатури запишіть шаблон, наприклад {x}-{y}-{part1000/250:00}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>If it is empty, the plans lie in the CRS of the mask or the extent.</source>
   <translation>Якщо не задано, планшети будуються в СК маски або охоплення.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Plane system of the plans</source>
   <translation>Плоска система координат планшетів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Plans</source>
   <translation>Планшети</translation>
  </message>
  <message>
   <location filename="../processing/sheets/raster_pieces.py" />
   <source>The rasters of one sheet differ in their bands, data types or no-data values. Reissue each kind of raster in a run of its own.</source>
   <translation>Растри одного аркуша різняться каналами, типами даних або значеннями «немає даних». Перевидавайте растри кожного виду окремим запуском.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Reissue sheets on a new datum</source>
   <translation>Перевидати аркуші в новому датумі</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>map sheets, plans, correct, recut, SK-42, SK-95, GSK-2011, scans, new frames</source>
   <translation>аркуші карт, планшети, виправити, перенарізання, перевидання, СК-42, СК-95, ГСК-2011, УСК-2000, скани, нові рамки</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Makes the sheets of a new datum from old ones. A sheet keeps its name, so its frame moves over the ground, by about 100 m from SK-42 to GSK-2011. Each new frame is filled from the old sheet and its neighbours, so give those too; the log names any that are missing.

The old sheets are vector layers, placed scans or other rasters, given as layers or as a folder. If you give no names, the sheets that the files are named for are reissued.

Each sheet becomes a GeoTIFF of the rasters, a GeoPackage of the vector layers and a PDF. The print has the new grid in black, the old frame's corners and the old grid's ticks in purple, and a note of the corrections.</source>
   <translation>Створює аркуші в новому датумі зі старих. Аркуш зберігає номенклатуру, тому його рамка зміщується на місцевості: приблизно на 100 м у разі переходу від СК-42 до ГСК-2011. Кожна нова рамка заповнюється зі старого аркуша та суміжних із ним, тому задайте і їх; відсутні аркуші буде названо в журналі.

Старі аркуші — це векторні шари, прив’язані скани або інші растри, задані шарами чи текою. Якщо номенклатури не задано, перевидаються аркуші, за якими названо файли.

Для кожного аркуша створюються GeoTIFF із растрів, GeoPackage із векторних шарів і PDF. На відбитку нову сітку показано чорним, кути старої рамки та виходи старої сітки — пурпуровим, і подано примітку про поправки.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Old sheets as layers, the top one first</source>
   <translation>Старі аркуші у вигляді шарів, верхній першим</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Folder of old sheets</source>
   <translation>Тека зі старими аркушами</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>CRS of the old sheets</source>
   <translation>СК старих аркушів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>CRS of the new sheets</source>
   <translation>СК нових аркушів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Print each sheet to PDF</source>
   <translation>Надрукувати кожен аркуш у PDF</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>New sheets</source>
   <translation>Нові аркуші</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Old sheets that are missing</source>
   <translation>Старі аркуші, яких бракує</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>One run reissues at most {limit} sheets, not {count}. Split the list.</source>
   <translation>За один запуск можна перевидати не більше {limit} аркушів, а задано {count}. Розділіть список.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Both CRSs are on one datum, so nothing moves.</source>
   <translation>Обидві СК мають один датум, тому зсувів немає.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheet {name} is not made: the transformation does not cover it. {reason}</source>
   <translation>Аркуш {name} не створено: перетворення його не покриває. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>These old sheets have no features, and are taken to be empty: {names}.</source>
   <translation>На цих старих аркушах немає об’єктів, і вони вважаються порожніми: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheet {name} is not made: the old sheets have nothing within its frame.</source>
   <translation>Аркуш {name} не створено: на старих аркушах немає нічого в межах його рамки.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheet {name} stays blank where these old sheets are missing: {missing}.</source>
   <translation>Аркуш {name} лишається порожнім там, де бракує старих аркушів: {missing}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>{name} has several rasters. {file} is used, and covers {others}.</source>
   <translation>Для аркуша {name} є кілька растрів. Використано {file}; він перекриває {others}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>The old rasters leave {share} % of sheet {name} blank.</source>
   <translation>Старі растри лишають порожніми {share} % аркуша {name}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>No sheet was made: the old sheets have nothing within the new frames, or the transformation does not cover them. Check the names and the layers' CRS.</source>
   <translation>Не створено жодного аркуша: на старих аркушах немає нічого в межах нових рамок або перетворення їх не покриває. Перевірте номенклатури та СК шарів.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheets reissued: {count}. Old sheets that are missing: {missing}.</source>
   <translation>Перевидано аркушів: {count}. Бракує старих аркушів: {missing}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Filled from</source>
   <translation>Заповнено з аркушів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Missing old sheets</source>
   <translation>Відсутні старі аркуші</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Blank, %</source>
   <translation>Порожньо, %</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>Sheets that need correcting</source>
   <translation>Аркуші, що потребують виправлення</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>map sheets, correction chart, SK-95, GSK-2011, change of datum, shift</source>
   <translation>аркуші карт, картограма поправок, СК-95, ГСК-2011, зміна датума, зсув, map sheets, SK-95, GSK-2011</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>For a change of datum, gives each sheet's corrections Dx (north), Dy (east) and D at its centre and corners, in metres and in millimetres on paper. A sheet needs correcting when the largest D exceeds 0.3 mm: 3 m at 1:10 000, 7.5 m at 1:25 000, 15 m at 1:50 000. The report gives the old frame's corners in old and new coordinates, and the corners of the new frame, which lies elsewhere on the ground. To make the new sheets, use “Reissue sheets on a new datum”.

Only the datums of the two CRSs matter: each sheet is computed in its own Gauss-Krüger zone. The state parameters of SK-42 are good to 3.5–4 m, as much as the limit at 1:10 000, so give a fitted transformation file where one exists.</source>
   <translation>Обчислює для зміни датума поправки Dx (північ), Dy (схід) і D у центрі та кутах кожного аркуша, у метрах і в міліметрах на папері. Аркуш потребує виправлення, якщо найбільше D перевищує 0,3 мм: 3 м для 1:10 000, 7,5 м для 1:25 000, 15 м для 1:50 000. У звіті наведено кути старої рамки у старих і нових координатах та кути нової рамки, яка лежить на місцевості в іншому місці. Нові аркуші створює інструмент «Перевидати аркуші в новому датумі».

Важливі лише датуми двох СК: кожен аркуш обчислюється у своїй зоні Гаусса-Крюгера. Точність державних параметрів СК-42 — 3,5–4 м, що порівнянно з допуском для 1:10 000, тому задайте файл підібраного перетворення, якщо він є.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>Number of sheets to correct</source>
   <translation>Кількість аркушів, що потребують виправлення</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>Sheets outside the area of the common points, where the transformation's accuracy does not hold: {count}.</source>
   <translation>Аркушів поза областю спільних пунктів, де точність перетворення не забезпечена: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_frames.py" />
   <source>Sheet frames from names</source>
   <translation>Рамки аркушів за номенклатурою</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_frames.py" />
   <source>map sheets, nomenclature, name, frame, corners, trapezium</source>
   <translation>аркуші карт, номенклатура, рамка, кути, трапеція, map sheets, frame</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_frames.py" />
   <source>Draws the frames of named sheets, with the same attributes as “Sheet grid”. Names may be of any scale and in any usual spelling: N-37-4, n37-004, М-36-ХІІ, P-35-143,144, N-37-27-(241-ж), K-18 (Ю.П.), or the name of a scan's file.

A typed name follows print, so N-37-27 is at 1:100 000. In a file name the count of digits gives the scale, so n37-27.jpg is at 1:200 000. A stated scale overrides both. Where a name can be read in two ways, the log says which was taken.</source>
   <translation>Будує рамки заданих аркушів із тими самими атрибутами, що й «Розграфлення аркушів». Номенклатура може бути будь-якого масштабу й у будь-якому звичному написанні: N-37-4, n37-004, М-36-ХІІ, P-35-143,144, N-37-27-(241-ж), K-18 (Ю.П.) або назва файлу скана.

Введена номенклатура читається як на виданих картах: N-37-27 — аркуш 1:100 000. У назві файлу масштаб визначається кількістю цифр: n37-27.jpg — аркуш 1:200 000. Явно заданий масштаб має перевагу над обома правилами. Якщо номенклатуру можна прочитати двояко, вибраний варіант виводиться в журнал.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_grid.py" />
   <source>Sheet grid</source>
   <translation>Розграфлення аркушів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_grid.py" />
   <source>map sheets, nomenclature, index, frames, topographic, trapezium</source>
   <translation>аркуші карт, номенклатура, розграфлення, збірна таблиця, рамки, топографічна, трапеція, map sheets, index</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_grid.py" />
   <source>Draws the frames of all sheets of one scale, from 1:1 000 000 to 1:2 000, that overlap an extent or the features of a mask layer. Each carries its name, a Latin name for files, its bounds, zone, sides in cm, area, and corners in its Gauss-Krüger zone (X is the northing).

Sheets lie on the datum of the map's CRS, SK-42 by default. Keep that even over a WGS 84 map: frames drawn on WGS 84 are about 100 m off.

An extent may cross 180°: write it as 170,190 or 170,-170. The limit is two million sheets.</source>
   <translation>Будує рамки всіх аркушів одного масштабу, від 1:1 000 000 до 1:2 000, що перекриваються з охопленням або об’єктами шару маски. Для кожного записуються номенклатура, латинська назва для файлів, межі, зона, сторони в см, площа й кути в його зоні Гаусса-Крюгера (X спрямовано на північ).

Аркуші будуються на датумі СК карти, типово СК-42. Не змінюйте його навіть поверх карти у WGS 84: рамки, побудовані на WGS 84, зміщені приблизно на 100 м.

Охоплення може перетинати 180°: запишіть його як 170,190 або 170,-170. Обмеження — два мільйони аркушів.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Print sheets</source>
   <translation>Друк аркушів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>map sheets, plans, layout, atlas, PDF, print, margin, kilometre grid, magnetic declination, slope scale</source>
   <translation>аркуші карт, планшети, макет, атлас, PDF, друк, позарамкове оформлення, кілометрова сітка, магнітне схилення, шкала закладень</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Prints named sheets or square plans to PDF at their true scale, a page for each, with the standard margin. It holds the minute scale, the labelled grid, the neighbours' names, the magnetic declination by IGRF-14, the direction correction with its diagram, the bar scale and the slope scale. Print the PDF at 100 %.

If the CRS of the map is a local system, such as an MSK or SK-63, the sheet carries its grid. Otherwise each sheet carries the grid of its own Gauss-Krüger zone.

The map shows the chosen layers, or else the project's visible ones. Layers on other datums are placed by the state parameters, or by a transformation file that the project uses.

If you keep the layout in the project, you can edit its texts there. For several sheets it is an atlas.</source>
   <translation>Друкує задані аркуші або планшети в PDF у справжньому масштабі, по сторінці на кожен, зі стандартним позарамковим оформленням. До нього входять мінутна рамка, підписана сітка, номенклатури суміжних аркушів, магнітне схилення за IGRF-14, поправка напрямку зі схемою, лінійний масштаб і шкала закладень. Друкуйте PDF у масштабі 100 %.

Якщо СК карти місцева, наприклад МСК або СК-63, на аркуш наноситься її сітка. Інакше кожен аркуш має сітку своєї зони Гаусса-Крюгера.

На карті показано обрані шари, а якщо їх немає — видимі шари проєкту. Шари в інших датумах перераховуються за державними параметрами або за файлом перетворення, який використовує проєкт.

Якщо залишити макет у проєкті, його написи можна редагувати. Для кількох аркушів це атлас.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Layers, the top one first</source>
   <translation>Шари, починаючи з верхнього</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Add a legend of the layers</source>
   <translation>Додати легенду шарів</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Keep the layout in the project</source>
   <translation>Залишити макет у проєкті</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>Tag features with their sheet</source>
   <translation>Додати до об’єктів номенклатуру аркуша</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>map sheets, plans, nomenclature, name, attribute, which sheet</source>
   <translation>аркуші карт, номенклатура, атрибут, який аркуш, map sheets, планшети</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>Adds to each feature the name of its sheet, and that name in Latin letters for files. The layer may be in any CRS: it is compared with sheets on the datum of the map.

A point on an edge belongs to the sheet north and east of it. A line or a polygon gets the sheet of a point in its middle; “sheets” lists up to 100 of the sheets that it lies on, and “n_sheets” counts them all.

For square plans, choose their numbering, or the scale 1:1000 or 1:500. They lie in the CRS of the map if that is projected, and otherwise in the layer's own.</source>
   <translation>Додає до кожного об’єкта номенклатуру його аркуша та її запис латиницею для назв файлів. Шар може бути в будь-якій СК: він зіставляється з аркушами на датумі карти.

Точка на рамці належить до аркуша, що лежить на північ і схід від неї. Лінія чи полігон отримує аркуш своєї середньої точки; у полі «sheets» перелічено до 100 аркушів, на яких лежить об’єкт, а в «n_sheets» — їх загальна кількість.

Для планшетів прямокутного розграфлення оберіть нумерацію або масштаб 1:1000 чи 1:500. Планшети будуються в СК карти, якщо вона в проєкції, інакше — у СК шару.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>Tagged</source>
   <translation>З номенклатурою</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Ellipsoid values at points</source>
   <translation>Елементи еліпсоїда в точках</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>radius of curvature, meridian arc, parallel arc, reduced latitude</source>
   <translation>радіус кривини, дуга меридіана, дуга паралелі, приведена широта, radius of curvature, meridian arc</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Computes the properties of the layer's own ellipsoid at each point, and adds them as fields.

The latitude, the longitude and the reduced latitude are in degrees. The other values are in metres: the radii of curvature of the meridian (M) and of the prime vertical (N), their geometric mean (R), the radius of the parallel, the radius of the normal section at the given azimuth, the meridian arc from the equator, the parallel arc from Greenwich, and the lengths of 1″ of latitude and of longitude.</source>
   <translation>Обчислює в кожній точці елементи еліпсоїда шару й додає їх як поля.

Широту, довготу і приведену широту подано в градусах. Решту величин подано в метрах: радіуси кривини меридіана (M) і першого вертикала (N), їхнє середнє геометричне (R), радіус паралелі, радіус нормального перерізу в заданому азимуті, дуга меридіана від екватора, дуга паралелі від Гринвіча та довжини 1″ широти й довготи.</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Azimuth of the normal section, °</source>
   <translation>Азимут нормального перерізу, °</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Ellipsoid values</source>
   <translation>Елементи еліпсоїда</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Direct geodetic problem</source>
   <translation>Пряма геодезична задача</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>geodesic, azimuth, distance, Karney, Schreiber, Gauss, Runge-Kutta</source>
   <translation>геодезична лінія, азимут, відстань, Карні, Шрейбер, Гаусс, Рунге-Кутта, ПГЗ, geodesic, Karney</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Finds the point at a geodetic azimuth and a distance from each point, on the layer's own ellipsoid. The azimuth is in degrees, as a number or as text such as 45 30 12.5; the distance is in metres on the ellipsoid. The new points get the fields latitude, longitude and back_azimuth.

The exact method is accurate to 0.001 mm at any distance. If you choose a classical method, its differences from the exact result are added too: error (m) and d_back (″).</source>
   <translation>Знаходить точку за геодезичним азимутом і відстанню від кожної точки, на еліпсоїді шару. Азимут задається в градусах, числом або текстом на зразок 45 30 12.5; відстань — у метрах на еліпсоїді. Нові точки отримують поля latitude, longitude і back_azimuth.

Похибка точного методу не перевищує 0,001 мм на будь-якій відстані. Якщо вибрати класичний метод, додаються і його розбіжності з точним результатом: error (м) і d_back (″).</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Starting points</source>
   <translation>Початкові точки</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Field of azimuths</source>
   <translation>Поле азимутів</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Field of distances</source>
   <translation>Поле відстаней</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>One azimuth for all</source>
   <translation>Один азимут для всіх</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>One distance for all, m</source>
   <translation>Одна відстань для всіх, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>End points</source>
   <translation>Кінцеві точки</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Back azimuth</source>
   <translation>Зворотний азимут</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>From the exact result, m</source>
   <translation>Відмінність від точного, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>A distance must be from 0 to 41 000 km, in metres.</source>
   <translation>Відстань має бути від 0 до 41 000 км і задана в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>An azimuth must be within 360°. Write 45°30′ as 45 30 or as 45.5.</source>
   <translation>Азимут має бути в межах 360°. Записуйте 45°30′ як 45 30 або 45.5.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Inverse geodetic problem</source>
   <translation>Обернена геодезична задача</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>geodesic, distance, azimuth, directional angle, Karney, Gauss, ellipsoid</source>
   <translation>геодезична лінія, відстань, азимут, дирекційний кут, Карні, Гаусс, еліпсоїд, ОГЗ, geodesic, Karney</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Finds the length of the geodesic between the ends of each line, and its azimuths at both ends, on the layer's own ellipsoid. It adds the fields distance (m), azimuth and back_azimuth (degrees). In a Gauss-Krüger CRS it also adds chord, the length in the plane, and grid_angle, the directional angle.

The exact method is accurate to 0.001 mm at any distance. If you choose a classical method, its differences from the exact result are added too: error and d_distance (m), d_azimuth and d_back (″).</source>
   <translation>Знаходить довжину геодезичної лінії між кінцями кожної лінії та її азимути на обох кінцях, на еліпсоїді шару. Додаються поля distance (м), azimuth і back_azimuth (градуси). У проєкції Гаусса-Крюгера додаються також chord (довжина на площині) і grid_angle (дирекційний кут).

Похибка точного методу не перевищує 0,001 мм на будь-якій відстані. Якщо вибрати класичний метод, додаються і його розбіжності з точним результатом: error і d_distance (м), d_azimuth і d_back (″).</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Lines with distances and azimuths</source>
   <translation>Лінії з відстанями й азимутами</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Distance, m</source>
   <translation>Відстань, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Azimuth</source>
   <translation>Азимут</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>Drawn geodesics</source>
   <translation>Побудовані геодезичні лінії</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>The method breaks down on this line. Choose the exact one.</source>
   <translation>На цій лінії метод не працює. Виберіть точний.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>The line is too long for this method, whose error is {error} m over these {length} km. Choose the exact method.</source>
   <translation>Лінія задовга для цього методу: на її {length} км його похибка дорівнює {error} м. Виберіть точний метод.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>Largest difference from the exact result: {error} m.</source>
   <translation>Найбільша відмінність від точного результату: {error} м.</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Move stations between epochs and frames</source>
   <translation>Перерахувати станції між епохами й системами</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>epoch, velocity, plate motion, ITRF, PZ-90.11, GSK-2011, GNSS</source>
   <translation>епоха, швидкість, рух плит, ПЗ-90.11, ГСК-2011, ГНСС, ITRF, GNSS, epoch, velocity</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Brings stations with known velocities to another epoch and another reference frame. Each station is moved by its velocity to the epoch for which the transformation parameters are valid, is transformed there, and is then moved to the target epoch. Epochs are decimal years. Z is the geocentric coordinate or the ellipsoidal height.

The velocities are read from the fields vx, vy and vz; other fields can be chosen among the advanced parameters. If you give no target CRS, only the epoch changes. If you give no target epoch, the epoch of the target frame's catalogues is taken: 2011.0 for GSK-2011, 2010.0 for PZ-90.11, 2002.0 for PZ-90.02 and 2005.0 for UCS-2000. In other frames each station keeps its epoch.

The result has new fields with the epoch, the geocentric coordinates (m) and the geocentric velocity (m a year).</source>
   <translation>Зводить станції з відомими швидкостями до іншої епохи та іншої системи відліку. Кожна станція переноситься за своєю швидкістю на епоху, якої стосуються параметри перетворення, перетворюється, а потім переноситься на цільову епоху. Епохи задають у десяткових роках. Z — це геоцентрична координата або геодезична висота.

Швидкості читаються з полів vx, vy і vz; інші поля можна вибрати в додаткових параметрах. Якщо цільову систему координат не задано, змінюється лише епоха. Якщо не задано цільову епоху, береться епоха каталогів цільової системи: 2011.0 для ГСК-2011, 2010.0 для ПЗ-90.11, 2002.0 для ПЗ-90.02 і 2005.0 для УСК-2000. В інших системах кожна станція зберігає свою епоху.

У результаті з’являються поля з епохою, геоцентричними координатами (м) і геоцентричною швидкістю (м на рік).</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Stations</source>
   <translation>Станції</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Field of epochs</source>
   <translation>Поле епох</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>One epoch for all</source>
   <translation>Спільна епоха</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Velocity along X, or north</source>
   <translation>Швидкість уздовж X або на північ</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Velocity along Y, or east</source>
   <translation>Швидкість уздовж Y або на схід</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Velocity along Z, or up</source>
   <translation>Швидкість уздовж Z або вгору</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Axes of the velocities</source>
   <translation>Осі швидкостей</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Geocentric</source>
   <translation>Геоцентричні</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>North, east, up</source>
   <translation>Північ, схід, угору</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Unit of the velocities</source>
   <translation>Одиниця швидкостей</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>m a year</source>
   <translation>м/рік</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>mm a year</source>
   <translation>мм/рік</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Target epoch</source>
   <translation>Цільова епоха</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Moved stations</source>
   <translation>Перераховані станції</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>The chain is shown for the station {name}.</source>
   <translation>Ланцюжок показано для станції {name}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Catalogues of {datum} refer to epoch {usual}. The result is at epoch {epoch}.</source>
   <translation>Каталоги в системі {datum} стосуються епохи {usual}. Результат подано на епоху {epoch}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Divergence of normal sections</source>
   <translation>Розходження нормальних перерізів</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>normal section, mutual, geodesic, azimuth, ellipsoid</source>
   <translation>нормальний переріз, взаємні перерізи, геодезична лінія, азимут, еліпсоїд, normal section, geodesic</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Finds the angle between the direct and the reverse normal section of each line, on the layer's own ellipsoid. Adds the fields distance (m), azimuth (degrees), divergence (″) and correction (″), which takes the direct section's azimuth to the geodesic's.

The formula is meant for lines up to 200 km.</source>
   <translation>Знаходить кут між прямим і оберненим нормальними перерізами кожної лінії, на еліпсоїді шару. Додає поля distance (м), azimuth (градуси), divergence (″) і correction (″) — поправку за перехід від азимута прямого перерізу до азимута геодезичної лінії.

Формулу розраховано на лінії до 200 км.</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Normal sections</source>
   <translation>Нормальні перерізи</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Some lines are over 200 km long, beyond the range of the formula.</source>
   <translation>Деякі лінії довші за 200 км — поза областю застосування формули.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Ground</source>
   <translation>Земна поверхня</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Laplace</source>
   <translation>Поправка Лапласа</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Deflection</source>
   <translation>За відхилення прямовисної лінії</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Target's height</source>
   <translation>За висоту цілі</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>To the geodesic</source>
   <translation>До геодезичної лінії</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Convergence</source>
   <translation>Зближення меридіанів</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Arc to chord</source>
   <translation>За кривину зображення</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>For the slope</source>
   <translation>За нахил</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Chord to arc</source>
   <translation>Від хорди до дуги</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Directions, with corrections in arcseconds</source>
   <translation>Напрямки, поправки в кутових секундах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Angles, with corrections in arcseconds</source>
   <translation>Кути, поправки в кутових секундах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Azimuths, with corrections in arcseconds</source>
   <translation>Азимути, поправки в кутових секундах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Distances, with corrections in millimetres</source>
   <translation>Відстані, поправки в міліметрах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduce observations</source>
   <translation>Редукувати виміри</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>reduction, slope distance, deflection, Laplace, arc-to-chord, Gauss-Krüger</source>
   <translation>редукція, редукування, похила відстань, відхилення прямовисної лінії, Лаплас, кривина зображення, Гаусса-Крюгера, reduction</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduces directions, angles, azimuths and distances between the ground, the ellipsoid and the Gauss-Krüger plane, in either direction. The table of observations is the same as for “Adjust network”, with the fields kind, from, to, to2, value and surface. The optional fields from_height, to_height and to2_height give the heights of the instrument and the targets above their marks. The points need a field “name” and approximate coordinates. For reductions from or to the ground they also need heights.

An azimuth is astronomic on the ground, geodetic on the ellipsoid and a directional angle on the plane.

The result holds the new value, the given one and every correction that was added: in arcseconds for angles and in millimetres for distances.</source>
   <translation>Редукує напрямки, кути, азимути й відстані між земною поверхнею, еліпсоїдом і площиною Гаусса-Крюгера, у будь-який бік. Таблиця вимірів та сама, що в інструменті «Вирівняти мережу», з полями kind, from, to, to2, value і surface. Необов’язкові поля from_height, to_height і to2_height задають висоти приладу й візирних цілей над центрами. Пунктам потрібні поле «name» і наближені координати. Для редукування із земної поверхні або на неї потрібні також їхні висоти.

Азимут на земній поверхні астрономічний, на еліпсоїді — геодезичний, а на площині це дирекційний кут.

Результат містить нове значення, задане та всі введені поправки: для кутів у кутових секундах, для відстаней у міліметрах.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduce from, unless a row states its surface</source>
   <translation>Вихідна поверхня, якщо її не вказано в рядку</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduce to</source>
   <translation>Поверхня редукування</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Slope</source>
   <translation>Похилі</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Horizontal, at the mean height</source>
   <translation>Горизонтальні, на середній висоті</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Distances on the ground</source>
   <translation>Відстані на земній поверхні</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduced observations</source>
   <translation>Редуковані виміри</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>These distances do not match the coordinates of their points, so their corrections may be wrong: {names}. Check the names, the units and the coordinates.</source>
   <translation>Ці відстані не узгоджуються з координатами своїх пунктів, тому поправки до них можуть бути хибними: {names}. Перевірте назви, одиниці й координати.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Only directions, angles, azimuths and rows of the kind “distance” are reduced. The other rows are passed on unchanged.</source>
   <translation>Редукуються лише напрямки, кути, азимути й рядки виду «distance». Решту рядків передано без змін.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>A model's deflections may be several arcseconds off, and so may the Laplace correction. For precise azimuths, give astro-geodetic xi and eta in fields.</source>
   <translation>Відхилення за моделлю, а з ними й поправка Лапласа, можуть мати похибку в кілька секунд. Для точних азимутів задайте в полях астрономо-геодезичні xi та eta.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Some lines are over 60 km long or outside a 6° zone, beyond the range of the class's formulas. Choose the exact method.</source>
   <translation>Деякі лінії довші за 60 км або виходять за 6° зону — поза областю застосування формул цього класу. Виберіть точний метод.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Given</source>
   <translation>Задано</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduced</source>
   <translation>Редуковано</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>From the gravity model</source>
   <translation>За моделлю гравітаційного поля</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>From the points' fields zeta (m), xi and eta (″)</source>
   <translation>З полів пунктів zeta (м), xi та eta (″)</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>None: the heights are ellipsoidal</source>
   <translation>Немає: висоти геодезичні</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Field of normal heights; Z if there is none</source>
   <translation>Поле нормальних висот; якщо його немає — Z</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Quasigeoid heights and deflections</source>
   <translation>Висоти квазігеоїда й відхилення прямовисної лінії</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Several different points have this name.</source>
   <translation>Цю назву мають кілька різних пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>It is not in the layer of points.</source>
   <translation>Його немає в шарі пунктів.</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Point “{name}”: {reason}</source>
   <translation>Пункт «{name}»: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>The chain and its accuracy concern only the gravity model.</source>
   <translation>Ланцюжок і його точність стосуються лише моделі гравітаційного поля.</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>It has no coordinates. Approximate ones will do.</source>
   <translation>Він не має координат. Достатньо наближених.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Solve triangles</source>
   <translation>Розв’язати трикутники</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>triangulation, trilateration, chain, Legendre, additaments, spherical excess</source>
   <translation>тріангуляція, трилатерація, ряд, ланцюжок, Лежандр, адитаменти, сферичний надлишок, triangulation, Legendre</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Solves triangles on the ellipsoid. Each row of the table is one triangle. Give two or three angles (angle_a, angle_b, angle_c) and one side (side_a, side_b or side_c, opposite the angle of its letter), or three sides for trilateration. Angles are in degrees, as numbers or as text such as 62 12 45.11; sides are in metres.

To solve a chain, name the corners in point_a, point_b and point_c. A side that has been found is then used in every triangle with the same two points. If the table has a field “latitude”, it is used instead of the mean latitude.

The result has the adjusted angles, the lengths of the sides, the spherical excess and the misclosure (″), and tells whether the misclosure is within the limit of the class. Where the chain reaches a second base, side_ppm is the misclosure of that side in parts per million.</source>
   <translation>Розв’язує трикутники на еліпсоїді. Кожен рядок таблиці — один трикутник. Задайте два або три кути (angle_a, angle_b, angle_c) і одну сторону (side_a, side_b або side_c, навпроти кута з тією самою літерою) або три сторони для трилатерації. Кути задають у градусах, числом або текстом на зразок 62 12 45.11; сторони — у метрах.

Щоб розв’язати ряд, назвіть вершини в полях point_a, point_b і point_c. Тоді знайдена сторона використовується в кожному трикутнику з тими самими двома пунктами. Якщо в таблиці є поле «latitude», його використовують замість середньої широти.

У результаті подано вирівняні кути, довжини сторін, сферичний надлишок і нев’язку (″), а також зазначено, чи вкладається нев’язка в допуск класу. Там, де ряд доходить до другого базису, side_ppm показує нев’язку цієї сторони в мільйонних частках.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Class {number}: misclosures to {limit}″</source>
   <translation>{number} клас: нев’язки до {limit}″</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Class of the triangulation</source>
   <translation>Клас тріангуляції</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Mean latitude, °</source>
   <translation>Середня широта, °</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Solved triangles</source>
   <translation>Розв’язані трикутники</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>The table needs a field side_a, side_b or side_c. Its fields are: {fields}.</source>
   <translation>У таблиці потрібне поле side_a, side_b або side_c. Її поля: {fields}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>A latitude must be within 90°.</source>
   <translation>Широта має бути в межах 90°.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Triangles with a misclosure over {limit}″: {count} ({names}).</source>
   <translation>Трикутників із нев’язкою понад {limit}″: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>RMS error of an angle, from the misclosures (Ferrero): {error}″.</source>
   <translation>СКП кута за нев’язками (формула Ферреро): {error}″.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Largest misclosure of a side: 1:{ratio}.</source>
   <translation>Найбільша нев’язка сторони: 1:{ratio}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Measured angle</source>
   <translation>Виміряний кут</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Adjusted angle</source>
   <translation>Вирівняний кут</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Opposite side, m</source>
   <translation>Протилежна сторона, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Excess, ″</source>
   <translation>Надлишок, ″</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Misclosure, ″</source>
   <translation>Нев’язка, ″</translation>
  </message>
  <message>
   <location filename="../processing/survey/survey_styles.py" />
   <source>Over the limit</source>
   <translation>Поза допуском</translation>
  </message>
  <message>
   <location filename="../processing/survey/survey_styles.py" />
   <source>No misclosure</source>
   <translation>Без нев’язки</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Transform baseline vectors</source>
   <translation>Перерахувати вектори базових ліній</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>GNSS, baseline, vector, increments, datum, rotation, scale</source>
   <translation>ГНСС, базова лінія, вектор, прирости, датум, поворот, масштаб, GNSS, baseline</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Transforms GNSS baselines, the differences of geocentric coordinates in metres, from the datum of one CRS to that of another. A vector takes the rotation and the scale of the transformation, but not its shift.

Adds the fields dx_new, dy_new, dz_new and length_new. A geometry stays as it is.</source>
   <translation>Перетворює базові лінії ГНСС — прирости геоцентричних координат у метрах — з датума однієї СК у датум іншої. До вектора застосовуються поворот і масштаб перетворення, але не зсув.

Додає поля dx_new, dy_new, dz_new і length_new. Геометрія не змінюється.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Baselines</source>
   <translation>Базові лінії</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Field of {symbol}</source>
   <translation>Поле {symbol}</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Transformed vectors</source>
   <translation>Перетворені вектори</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>The shifts are not applied. The stated accuracy is of points, not of vectors.</source>
   <translation>Зсуви не застосовуються. Зазначена точність стосується пунктів, а не векторів.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Celestial and terrestrial coordinates</source>
   <translation>Небесні й земні координати</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>ICRS, inertial, precession, nutation, sidereal time, polar motion, satellite</source>
   <translation>ICRS, інерціальна система, прецесія, нутація, зоряний час, рух полюса, супутник, celestial</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Rotates geocentric vectors of any length from the celestial frame (the axes of the ICRS) to the terrestrial frame (PZ-90.11, ITRF), or back. It is accurate to 0.005″ from 1972 to 2099. The vectors are read from the fields x, y and z; other fields can be chosen among the advanced parameters. Times are UTC, written as 2024-03-20 12:30:00.5.

Take the coordinates of the pole, xp and yp, and UT1 − UTC for the day from the IERS bulletins. If the table has fields named xp, yp and dut1, they are used instead of the typed values.

The result has the fields x_new, y_new and z_new, the direction of the vector (geocentric longitude and latitude, or right ascension and declination), and the Greenwich apparent sidereal time. All these angles are in degrees.</source>
   <translation>Повертає геоцентричні вектори будь-якої довжини з небесної системи (осі ICRS) у земну (ПЗ-90.11, ITRF) або навпаки. Точність — 0,005″ з 1972 до 2099 року. Вектори читаються з полів x, y і z; інші поля можна вибрати в додаткових параметрах. Час задають в UTC, у вигляді 2024-03-20 12:30:00.5.

Координати полюса xp і yp та поправку UT1 − UTC на потрібний день візьміть із бюлетенів IERS. Якщо в таблиці є поля xp, yp і dut1, їх використовують замість уведених значень.

У результаті подано поля x_new, y_new і z_new, напрямок вектора (геоцентричні довгота й широта або пряме піднесення і схилення) та гринвіцький істинний зоряний час. Усі ці кути подано в градусах.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Celestial to terrestrial</source>
   <translation>З небесної в земну</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Terrestrial to celestial</source>
   <translation>Із земної в небесну</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Field of times, UTC</source>
   <translation>Поле часу, UTC</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>One time for all, UTC</source>
   <translation>Спільний момент часу, UTC</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Pole's xp, ″</source>
   <translation>Координата полюса xp, ″</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Pole's yp, ″</source>
   <translation>Координата полюса yp, ″</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>UT1 − UTC, s</source>
   <translation>UT1 − UTC, с</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Frame bias, IAU 2006 precession, IAU 2000B nutation, IAU 2006 sidereal time and polar motion, as in the PZ-90.11 document: good to 0.005″.</source>
   <translation>Зміщення осей, прецесія IAU 2006, нутація IAU 2000B, зоряний час IAU 2006 і рух полюса, як у документі ПЗ-90.11: точність 0,005″.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>The pole's xp and yp and UT1 − UTC are all zero. Without them the result may be 14″ off, or 420 m on the equator.</source>
   <translation>Координати полюса xp і yp та UT1 − UTC дорівнюють нулю. Без них похибка може сягати 14″, або 420 м на екваторі.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Sidereal time</source>
   <translation>Зоряний час</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>QGIS may drop the time zone from a date and time field. If your times are not in UTC, keep them as text.</source>
   <translation>QGIS може втратити часовий пояс у полі дати й часу. Якщо час не в UTC, зберігайте його як текст.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Choose a point bank, or name a new one</source>
   <translation>Виберіть банк пунктів або задайте назву нового</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Load points</source>
   <translation>Завантажити пункти</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Export</source>
   <translation>Експорт</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Transform into a new catalogue</source>
   <translation>Перерахувати в новий каталог</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Copy</source>
   <translation>Копіювати</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Print the catalogues of sheets</source>
   <translation>Надрукувати каталоги за аркушами</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Add to the map, to view or edit</source>
   <translation>Додати на карту для перегляду чи редагування</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Rename or move</source>
   <translation>Перейменувати або перемістити</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Delete</source>
   <translation>Видалити</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Refresh</source>
   <translation>Оновити</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>This bank is empty. Load points to make its first catalogue.</source>
   <translation>Банк порожній. Завантажте пункти, щоб створити перший каталог.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator.py" />
   <source>Table</source>
   <translation>Таблиця</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator.py" />
   <source>Two points</source>
   <translation>Дві точки</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator.py" />
   <source>Project</source>
   <translation>Проєкт</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>Start</source>
   <translation>Початок</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>End</source>
   <translation>Кінець</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>Geodesic, m</source>
   <translation>Геод. лінія, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>On the plane, m</source>
   <translation>На площині, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Copy the result</source>
   <translation>Копіювати результат</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Show on the map</source>
   <translation>Показати на карті</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>ellipsoidal; 0 if empty</source>
   <translation>геодезична; порожньо — 0</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Ellipsoidal height</source>
   <translation>Геодезична висота</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Normal height</source>
   <translation>Нормальна висота</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Convergence γ</source>
   <translation>Зближення γ</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Geocentric {axis}</source>
   <translation>Геоцентр. {axis}</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Make QGIS itself display and transform layers by the choice above.</source>
   <translation>QGIS сам показуватиме й перетворюватиме шари способом, вибраним вище.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Stop using the selected one</source>
   <translation>Не застосовувати вибране</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>From</source>
   <translation>З</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>To</source>
   <translation>До</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Remove the selected systems</source>
   <translation>Вилучити вибрані системи</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>QGIS now uses this transformation in the project.</source>
   <translation>Тепер QGIS застосовує це перетворення в проєкті.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Remove “{name}” from your CRSs?</source>
   <translation>Видалити «{name}» з ваших СК?</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Remove the selected systems ({count}) from your CRSs?</source>
   <translation>Вилучити вибрані системи ({count}) з ваших систем координат?</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>Swap the two systems</source>
   <translation>Поміняти системи місцями</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>From the CRS</source>
   <translation>Як у СК</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>By</source>
   <translation>Спосіб</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>Reading the transformation file…</source>
   <translation>Читання файлу перетворення…</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Paste rows of name, north, east and height</source>
   <translation>Вставте рядки: назва, північ, схід, висота</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Make a layer</source>
   <translation>Створити шар</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Ellipsoidal heights</source>
   <translation>Геодезичні висоти</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Take heights as ellipsoidal where no other kind is chosen, and transform them too.</source>
   <translation>Вважати висоти геодезичними, якщо не вибрано інше, і теж перераховувати їх.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Converted points</source>
   <translation>Перераховані пункти</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>The table takes {limit} rows. Use “Import coordinate catalogue” for more.</source>
   <translation>Рядків у таблиці — щонайбільше {limit}. Для більшої кількості є «Імпорт каталогу координат».</translation>
  </message>
  <message>
   <location filename="../plugin/docks/controls.py" />
   <source>Give a number from {least} to {most}.</source>
   <translation>Введіть число від {least} до {most}.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/dock.py" />
   <source>Help</source>
   <translation>Довідка</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Allowed error, m</source>
   <translation>Допуск, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Allowed error in plan, m</source>
   <translation>Допустима похибка у плані, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Confidence</source>
   <translation>Дов. ймовірність</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Weight of heights</source>
   <translation>Вага висот</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Settings</source>
   <translation>Налаштування</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Use the selected points</source>
   <translation>Використати вибрані пункти</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Exclude the selected points</source>
   <translation>Виключити вибрані пункти</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Make the selected points check points</source>
   <translation>Зробити вибрані пункти контрольними</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Convert a layer with this fit</source>
   <translation>Перерахувати шар за цим розв’язком</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Add the residuals as a layer</source>
   <translation>Додати шар розбіжностей</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Save the report</source>
   <translation>Зберегти звіт</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Save the transformation file</source>
   <translation>Зберегти файл перетворення</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Keep in the library</source>
   <translation>Зберегти в бібліотеці</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Export the transformation</source>
   <translation>Експортувати перетворення</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Fit a transformation</source>
   <translation>Підбір перетворення</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Choose two point layers. Their points are matched by name.</source>
   <translation>Виберіть два точкові шари. Пункти зіставляються за назвою.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Saved: {path}</source>
   <translation>Збережено: {path}</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>The project now uses “{name}”.</source>
   <translation>Тепер у проєкті застосовується «{name}».</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Points: {used} of {count}. RMS: {metres} m.</source>
   <translation>Пунктів: {used} із {count}. СКП: {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Expected accuracy in plan: {metres} m.</source>
   <translation>Очікувана точність у плані: {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Expected accuracy in height: {metres} m.</source>
   <translation>Очікувана точність за висотою: {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit_table.py" />
   <source>Untick a point to leave it out of this part of the calibration.</source>
   <translation>Зніміть позначку, щоб вилучити пункт із цієї частини калібрування.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>From a file</source>
   <translation>З файлу</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Height grid from a file</source>
   <translation>Сітка висот із файлу</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Download</source>
   <translation>Завантажити</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Cancel</source>
   <translation>Скасувати</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>On the ellipsoid</source>
   <translation>На еліпсоїді</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Current view</source>
   <translation>Поточний вигляд</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Automatic</source>
   <translation>Авто</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Arrows</source>
   <translation>Стрілки</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Generate</source>
   <translation>Створити</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Step, ′</source>
   <translation>Крок, ′</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Raster</source>
   <translation>Растр</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>At a point</source>
   <translation>У точці</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>The model is not downloaded yet. It will be kept in your profile.</source>
   <translation>Модель ще не завантажено. Вона зберігатиметься у вашому профілі.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Downloading {model}</source>
   <translation>Завантаження: {model}</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Pick a point on the map.</source>
   <translation>Укажіть точку на карті.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity_values.py" />
   <source>The point lies outside the area in which the model holds.</source>
   <translation>Точка поза областю дії моделі.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_drawing.py" />
   <source>{size} cm</source>
   <translation>{size} см</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Numbering</source>
   <translation>Нумерація</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Pattern</source>
   <translation>Шаблон</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>First corner</source>
   <translation>Перший кут</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Sheets in a row</source>
   <translation>Аркушів у ряду</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Region's code</source>
   <translation>Код регіону</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>The sheet is outside the area of the common points.</source>
   <translation>Аркуш розташований поза областю спільних пунктів.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>No correction is needed</source>
   <translation>Виправлення не потрібне</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>No verdict: the transformation does not cover the sheet</source>
   <translation>Без висновку: перетворення не покриває аркуш</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>Centre: Dx {dx} m, Dy {dy} m.</source>
   <translation>Центр: Dx {dx} м, Dy {dy} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>D up to {shift} m ({paper} mm), limit {limit} m.</source>
   <translation>D до {shift} м ({paper} мм), допуск {limit} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>Doubtful: the transformation is only good to {metres} m.</source>
   <translation>Ненадійно: точність перетворення лише {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>{scale}, square plans</source>
   <translation>{scale}, планшети</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Outline the sheet under the cursor</source>
   <translation>Обводити аркуш під курсором</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Type a name and press Enter.</source>
   <translation>Введіть номенклатуру й натисніть Enter.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Cursor</source>
   <translation>Курсор</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>The sheet that holds this one</source>
   <translation>Аркуш, до якого входить цей</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>The sheets within this one</source>
   <translation>Аркуші всередині цього</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Zoom to the sheet</source>
   <translation>Наблизити до аркуша</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Copy the corners</source>
   <translation>Копіювати кути</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Sheet grid for the current view</source>
   <translation>Розграфлення для поточного виду</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Corrections for the current view</source>
   <translation>Поправки для поточного виду</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Print layout of the sheet</source>
   <translation>Макет друку аркуша</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Georeference a scanned sheet</source>
   <translation>Прив’язати скан аркуша</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Correction</source>
   <translation>Поправка</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Pick a sheet on the map, or type its name.</source>
   <translation>Вкажіть аркуш на карті або введіть номенклатуру.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>X and Y are in {crs}. Area: {area} km².</source>
   <translation>X і Y подано в {crs}. Площа: {area} км².</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Zone {zone} ({width}°). Area: {area} km².</source>
   <translation>Зона {zone} ({width}°). Площа: {area} км².</translation>
  </message>
  <message>
   <location filename="../plugin/expression_systems.py" />
   <source>Use “Transform layer” for geocentric coordinates.</source>
   <translation>Для геоцентричних координат використайте «Перерахувати шар».</translation>
  </message>
  <message>
   <location filename="../plugin/expression_values.py" />
   <source>The first argument must be a geometry, such as $geometry.</source>
   <translation>Першим аргументом має бути геометрія, наприклад $geometry.</translation>
  </message>
  <message>
   <location filename="../plugin/expression_values.py" />
   <source>There is no layer here. Give the argument crs.</source>
   <translation>Тут немає шару. Задайте аргумент crs.</translation>
  </message>
  <message>
   <location filename="../plugin/expression_values.py" />
   <source>“{text}” is not a whole number.</source>
   <translation>«{text}» — не ціле число.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The name of the map sheet on which a geometry's centroid lies.</source>
   <translation>Номенклатура аркуша карти, на якому лежить центроїд геометрії.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The frame of a map sheet, as a polygon.</source>
   <translation>Рамка аркуша карти як полігон.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The number of a point's Gauss-Krüger zone.</source>
   <translation>Номер зони Гаусса-Крюгера для точки.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>Gauss-Krüger X (north) on the point's datum, m.</source>
   <translation>X (північ) у проєкції Гаусса-Крюгера на датумі точки, м.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>Gauss-Krüger Y (east) with the zone's number, m.</source>
   <translation>Y (схід) у проєкції Гаусса-Крюгера з номером зони, м.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The meridian convergence at a point, degrees.</source>
   <translation>Зближення меридіанів у точці, градуси.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The scale of the Gauss-Krüger projection at a point.</source>
   <translation>Масштаб проєкції Гаусса-Крюгера в точці.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>A geometry in another CRS, by the state parameters or a transformation file. Z is converted if both CRSs, or the file, state their heights, and is kept otherwise.</source>
   <translation>Геометрія в іншій системі координат, за державними параметрами або за файлом перетворення. Z перераховується, якщо системи висот зазначено в обох системах координат або у файлі, а інакше не змінюється.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The quasigeoid height above the ellipsoid of the point's datum, m, by EGM2008 to degree 360. It is good to a few decimetres. For Baltic heights by the finer grid, use pulkovo_transform with a target such as EPSG:28407+5705.</source>
   <translation>Висота квазігеоїда над еліпсоїдом датума точки, м, за EGM2008 до степеня 360. Точність — кілька дециметрів. Щоб отримати балтійські висоти за докладнішою сіткою, використайте pulkovo_transform із цільовою системою на зразок EPSG:28407+5705.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>An angle as degrees, minutes and seconds.</source>
   <translation>Кут у градусах, мінутах і секундах.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>A typed angle as decimal degrees.</source>
   <translation>Записаний текстом кут у десяткових градусах.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the denominator of the scale; 100000 if left out</source>
   <translation>знаменник масштабу; типово 100000</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the CRS of the geometry; the layer's if left out</source>
   <translation>СК геометрії; типово СК шару</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>a CRS on the datum of the map sheets; SK-42 if left out</source>
   <translation>СК на датумі аркушів карти; типово СК-42</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the zone's number; the point's own if left out</source>
   <translation>номер зони; типово зона самої точки</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the zone's width, 6 or 3; 6 if left out</source>
   <translation>ширина зони, 6 або 3; типово 6</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the path of a transformation file</source>
   <translation>шлях до файлу перетворення</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>decimal places of the seconds; 3 if left out</source>
   <translation>кількість десяткових знаків секунд; типово 3</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>Example</source>
   <translation>Приклад</translation>
  </message>
  <message>
   <location filename="../plugin/interface.py" />
   <source>Coordinate calculator</source>
   <translation>Калькулятор координат</translation>
  </message>
  <message>
   <location filename="../plugin/interface.py" />
   <source>Samples</source>
   <translation>Приклади</translation>
  </message>
  <message>
   <location filename="../plugin/interface.py" />
   <source>Manual</source>
   <translation>Посібник</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Convert a catalogue</source>
   <translation>Перерахувати каталог</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Convert a layer</source>
   <translation>Перерахувати шар</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Convert a folder</source>
   <translation>Перерахувати теку</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Find my coordinate system</source>
   <translation>Знайти мою систему координат</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Compute a traverse</source>
   <translation>Обчислити теодолітний хід</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Draw a grid of map sheets</source>
   <translation>Побудувати розграфлення аркушів</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Georeference scanned sheets</source>
   <translation>Прив’язати скани карт</translation>
  </message>
  <message>
   <location filename="../plugin/locator.py" />
   <source>Map sheets, regional systems and Gauss-Krüger coordinates</source>
   <translation>Аркуші карт, МСК і координати Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../plugin/map_points.py" />
   <source>The map is not tied to the Earth. Set the project's CRS.</source>
   <translation>Карту не прив’язано до Землі. Задайте СК проєкту.</translation>
  </message>
  <message>
   <location filename="../plugin/map_points.py" />
   <source>Pick on the map</source>
   <translation>Вказати на карті</translation>
  </message>
  <message>
   <location filename="../plugin/places.py" />
   <source>unofficial key</source>
   <translation>неофіційний ключ</translation>
  </message>
  <message>
   <location filename="../plugin/places.py" />
   <source>sets the map's CRS</source>
   <translation>задає систему координат карти</translation>
  </message>
  <message>
   <location filename="../plugin/places.py" />
   <source>{datum}, zone {zone}</source>
   <translation>{datum}, зона {zone}</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Warnings: {count}.</source>
   <translation>Попереджень: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Details</source>
   <translation>Докладніше</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Open the result</source>
   <translation>Відкрити результат</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Open the folder</source>
   <translation>Відкрити теку</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Review scan</source>
   <translation>Перевірка скана</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Georeferencing…</source>
   <translation>Прив’язування…</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Saved beside the scan. Georeference its folder again to update the mosaic.</source>
   <translation>Збережено поруч зі сканом. Щоб оновити мозаїку, прив’яжіть його теку ще раз.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The corners could not be saved beside the scan for a mosaic. {reason}</source>
   <translation>Не вдалося зберегти кути для мозаїки поруч зі сканом. {reason}</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>From the file's name</source>
   <translation>З назви файлу</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The sheet's zone</source>
   <translation>Зона аркуша</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Temporary file</source>
   <translation>Тимчасовий файл</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The sheet's own CRS</source>
   <translation>Система координат аркуша</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Save to</source>
   <translation>Зберегти в</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Drag the mark, or nudge it with the arrow keys. The wheel zooms.</source>
   <translation>Перетягніть позначку або посуньте її стрілками. Коліщатко змінює масштаб.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Choose a scan.</source>
   <translation>Виберіть скан.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Georeference</source>
   <translation>Прив’язати</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Save for the mosaic</source>
   <translation>Зберегти для мозаїки</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Finding the frame…</source>
   <translation>Пошук рамки…</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Finding the frame of {name}</source>
   <translation>Пошук рамки: {name}</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The corners are only a guess: drag them onto the thin inner frame.</source>
   <translation>Кути намічено приблизно: перетягніть їх на тонку внутрішню рамку.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Found {name}. Check the name and the corners.</source>
   <translation>Знайдено аркуш {name}. Перевірте номенклатуру й кути.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>{name} is added to the project.</source>
   <translation>Шар {name} додано до проєкту.</translation>
  </message>
  <message>
   <location filename="../plugin/site_grid_messages.py" />
   <source>A site grid is not tied to the other layers of this project, so the map cannot line them up. To tie it, fit a transformation to common points and use it in the project.</source>
   <translation>Умовна система не пов’язана з іншими шарами цього проєкту, тому сумістити їх на карті неможливо. Щоб пов’язати її, підберіть перетворення за спільними пунктами та застосуйте його в проєкті.</translation>
  </message>
 </context>
</TS>
