<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
 <context>
  <name>Pulkovo</name>
  <message>
   <location filename="../core/accuracy.py" />
   <source>{what}: too few points to know. They suggest {rms} m RMS, but new points may be in error by up to {limit} m. Add more points.</source>
   <translation>{what}: пунктов слишком мало для оценки. По ним СКП около {rms} м, но погрешность новых точек может достигать {limit} м. Добавьте пункты.</translation>
  </message>
  <message>
   <location filename="../core/accuracy.py" />
   <source>{what}: {rms} m RMS, found by leaving out each point in turn. Between the common points, 95% of errors should be under {limit} m.</source>
   <translation>{what}: СКП {rms} м по результатам поочерёдного исключения каждого пункта. Между общими пунктами 95% погрешностей не должны превышать {limit} м.</translation>
  </message>
  <message>
   <location filename="../core/accuracy.py" />
   <source>Accuracy in plan</source>
   <translation>Точность в плане</translation>
  </message>
  <message>
   <location filename="../core/accuracy.py" />
   <source>Accuracy in height</source>
   <translation>Точность по высоте</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>Decimal degrees</source>
   <translation>Десятичные градусы</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>DD.MMSS: 55.451250 is 55°45′12.50″</source>
   <translation>ГГ.ММСС: 55.451250 — это 55°45′12.50″</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>DDMM.MM, as in NMEA: 5545.21 is 55°45.21′</source>
   <translation>ГГММ.ММ, как в NMEA: 5545.21 — это 55°45.21′</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>DDMMSS.SS: 554512.5 is 55°45′12.5″</source>
   <translation>ГГММСС.СС: 554512.5 — это 55°45′12.5″</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>“{text}” is not an angle. Write it as 55.7535, 55 45 12.5 or 55°45′12.5″.</source>
   <translation>«{text}» — не угол. Запишите его как 55.7535, 55 45 12.5 или 55°45′12.5″.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>“{text}” has both a minus sign and a hemisphere. Keep one.</source>
   <translation>В «{text}» указаны и минус, и полушарие. Оставьте что-то одно.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>“{text}” names the wrong hemisphere: are latitude and longitude swapped?</source>
   <translation>В «{text}» указано не то полушарие: не перепутаны ли широта и долгота?</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>The latitude “{text}” is beyond 90°: are latitude and longitude swapped?</source>
   <translation>Широта «{text}» больше 90°: не перепутаны ли широта и долгота?</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>The longitude “{text}” is beyond 360°.</source>
   <translation>Долгота «{text}» больше 360°.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>An angle must be a finite number.</source>
   <translation>Угол должен быть конечным числом.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>In “{text}” only the last part may have decimals.</source>
   <translation>В «{text}» дробной может быть только последняя часть.</translation>
  </message>
  <message>
   <location filename="../core/angles.py" />
   <source>In “{text}” minutes and seconds must be under 60.</source>
   <translation>В «{text}» минуты и секунды должны быть меньше 60.</translation>
  </message>
  <message>
   <location filename="../core/box.py" />
   <source>Give an extent.</source>
   <translation>Задайте охват.</translation>
  </message>
  <message>
   <location filename="../core/box.py" />
   <source>The extent does not fit the CRS “{name}”. {reason}</source>
   <translation>Охват не подходит для СК «{name}». {reason}</translation>
  </message>
  <message>
   <location filename="../core/datums/alternatives.py" />
   <source>“{text}” is not a transformation between “{source}” and “{target}”. Choose one of these: {codes}.</source>
   <translation>«{text}» не является переходом между «{source}» и «{target}». Есть такие переходы: {codes}.</translation>
  </message>
  <message>
   <location filename="../core/datums/baselines.py" />
   <source>The step “{step}” depends on where a vector lies. Baselines need a transformation by three or seven parameters.</source>
   <translation>Шаг «{step}» зависит от положения вектора. Для базовых линий нужно преобразование по трём или семи параметрам.</translation>
  </message>
  <message>
   <location filename="../core/datums/celestial.py" />
   <source>The pole's xp and yp must be within 1″, and UT1 − UTC within 1 s.</source>
   <translation>Координаты полюса xp и yp должны быть в пределах 1″, а UT1 − UTC — в пределах 1 с.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>Between “{datum}” and other datums, the transformation {link} is used.</source>
   <translation>Там, где датум «{datum}» нужно связать с другим датумом, применяется переход {link}.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>The transformation between “{source}” and “{target}” shifts latitudes and longitudes, so it cannot be used where seven parameters are needed.</source>
   <translation>Переход между «{source}» и «{target}» задан поправками к широтам и долготам, поэтому он не годится там, где нужны семь параметров.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>The ITRF links are taken at epoch {epoch}.</source>
   <translation>Связи с ITRF взяты на эпоху {epoch}.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>Plate motion, about 2.5 cm a year, is not applied and not in the stated accuracy.</source>
   <translation>Движение плит, около 2,5 см в год, не учитывается и не входит в указанную точность.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>No change of datum</source>
   <translation>Датум не меняется</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>A more accurate transformation exists.</source>
   <translation>Существует более точный переход.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>State parameters</source>
   <translation>Государственные параметры</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>No transformation is known between the datums “{source}” and “{target}”. If “{unknown}” is really one of the known datums, such as SK-42, choose a CRS that names it. Otherwise give seven parameters or a transformation file.</source>
   <translation>Связь между датумами «{source}» и «{target}» неизвестна. Если «{unknown}» на самом деле один из известных датумов, например СК-42, выберите СК, в которой он указан. Иначе задайте семь параметров или файл преобразования.</translation>
  </message>
  <message>
   <location filename="../core/datums/chain.py" />
   <source>The registry has transformations for other places only, such as {link}.</source>
   <translation>В реестре есть переходы только для других территорий, например {link}.</translation>
  </message>
  <message>
   <location filename="../core/datums/epochs.py" />
   <source>The velocity is over {limit} m a year. Is it in millimetres?</source>
   <translation>Скорость больше {limit} м/год. Возможно, она в миллиметрах?</translation>
  </message>
  <message>
   <location filename="../core/datums/epochs.py" />
   <source>The errors of the velocities are not in the stated accuracy.</source>
   <translation>Погрешности скоростей в указанной точности не учтены.</translation>
  </message>
  <message>
   <location filename="../core/datums/links.py" />
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <location filename="../core/datums/links.py" />
   <source>The transformation {link} needs a grid that is not installed: {files}. Download it into the folder “proj” of your QGIS profile, and restart QGIS.</source>
   <translation>Для перехода {link} нужна сетка, которая не установлена: {files}. Скачайте её в папку «proj» вашего профиля QGIS и перезапустите QGIS.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The CRS's own towgs84</source>
   <translation>towgs84 из определения СК</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The CRS has a TOWGS84 of zeros, which programs write when they know no shift. It is ignored, and the state parameters are used.</source>
   <translation>В системе координат записан нулевой TOWGS84: так делают программы, не знающие параметров перехода. Он не учитывается, применены государственные параметры.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The CRS's own towgs84 is the set of GOST R 51794-2001, which has been superseded. It is used as given. Today's state parameters give results that differ by up to a metre.</source>
   <translation>Собственный towgs84 системы координат — это параметры отменённого ГОСТ Р 51794-2001. Они применены как заданы. Действующие государственные параметры дают результат, отличающийся на величину до метра.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>Its towgs84 is the {datum} set in the coordinate-frame convention, but towgs84 takes position-vector rotations. It is used as given, which is about {metres} m off. Reverse the signs of the three rotations to mend it.</source>
   <translation>В towgs84 этой СК записан набор {datum} со знаками поворота осей (coordinate frame), а towgs84 требует знаков поворота вектора (position vector). Набор применён как есть, с ошибкой около {metres} м. Чтобы исправить её, смените знаки трёх углов поворота.</translation>
  </message>
  <message>
   <location filename="../core/datums/recognition.py" />
   <source>The parameters are the {datum} set with the signs of its rotations reversed. They are used as given, which is about {metres} m off. Choose the other convention of the rotations to mend it.</source>
   <translation>Это параметры {datum} с обратными знаками углов поворота. Они применены как заданы, что даёт ошибку около {metres} м. Чтобы исправить это, выберите другое правило знаков поворотов.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>PZ-90.11</source>
   <translation>ПЗ-90.11</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>Parameters of the Earth 1990 (PZ-90.11), reference document</source>
   <translation>«Параметры Земли 1990 года» (ПЗ-90.11), справочный документ</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>IERS transformation parameters and rates</source>
   <translation>Параметры преобразования IERS и скорости их изменения</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-42</source>
   <translation>СК-42</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-42 is deformed: one set of parameters leaves 3.5–4 m RMS, and over 10 m in places. For better, fit a transformation to common points.</source>
   <translation>СК-42 деформирована: единый набор параметров даёт СКП 3,5–4 м, а местами ошибка превышает 10 м. Для большей точности подберите преобразование по общим пунктам.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-95</source>
   <translation>СК-95</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>The SK-95 link is good to 0.2–0.3 m RMS inside the state network; EPSG states 1 m.</source>
   <translation>СКП связи с СК-95 в пределах государственной сети — 0,2–0,3 м; EPSG указывает 1 м.</translation>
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
   <translation>WGS 84 принята в реализации G1150.</translation>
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
   <translation>УСК-2000 задана этим сдвигом относительно ITRF2000 на эпоху 2005.0.</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>SK-95 user guide GKINP (GNTA)-06-278-04, the set fitted to GNSS</source>
   <translation>Руководство пользователя СК-95 ГКИНП (ГНТА)-06-278-04, набор по данным ГНСС</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>The SK-95 set fitted to GNSS leaves 0.27 m north and 0.20 m east.</source>
   <translation>Набор СК-95 по данным ГНСС оставляет невязки 0,27 м по оси X (север) и 0,20 м по оси Y (восток).</translation>
  </message>
  <message>
   <location filename="../core/datums/registry.py" />
   <source>UCS-2000 was defined to stay close to SK-42, so coordinates do not change.</source>
   <translation>УСК-2000 определена так, чтобы оставаться близкой к СК-42, поэтому координаты не меняются.</translation>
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
   <translation>Набор СК-95 по данным ГНСС</translation>
  </message>
  <message>
   <location filename="../core/datums/time_scales.py" />
   <source>“{text}” is not a date and time. Write it as 2024-03-20 12:30:00.5, in UTC.</source>
   <translation>«{text}» — не дата и время. Запишите их как 2024-03-20 12:30:00.5, в UTC.</translation>
  </message>
  <message>
   <location filename="../core/datums/time_scales.py" />
   <source>The year must be from {first} to {last}.</source>
   <translation>Год должен быть от {first} до {last}.</translation>
  </message>
  <message>
   <location filename="../core/ellipsoid.py" />
   <source>An ellipsoid with a = {axis} m and 1/f = {flattening} is not one of the Earth. Check the definition of the coordinate system.</source>
   <translation>Эллипсоид с a = {axis} м и 1/f = {flattening} не является земным. Проверьте определение системы координат.</translation>
  </message>
  <message>
   <location filename="../core/ellipsoid.py" />
   <source>Krasovsky</source>
   <translation>Красовского</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>Too few common points: {count}, and at least {least} are needed. Check points and excluded points do not count.</source>
   <translation>Слишком мало общих пунктов: {count}, а нужно не менее {least}. Контрольные и исключённые пункты не считаются.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The common points are collinear: they lie on one line. Add a point off that line.</source>
   <translation>Общие пункты лежат на одной прямой. Добавьте пункт в стороне от неё.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The common points lie on one line, so swapped X and Y would go unnoticed.</source>
   <translation>Общие пункты лежат на одной прямой, поэтому перестановка X и Y осталась бы незамеченной.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The points {first} and {second} are coincident: they have the same position. Correct or exclude one of them.</source>
   <translation>Положения пунктов {first} и {second} совпадают. Исправьте или исключите один из них.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>A coordinate is not a finite number.</source>
   <translation>Координата не является конечным числом.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>Point {name}: {reason}</source>
   <translation>Пункт {name}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>A weight must be a positive number. Correct or exclude: {names}.</source>
   <translation>Вес должен быть положительным числом. Исправьте или исключите: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>One set of points is a mirror image of the other: X and Y are swapped in one layer. Surveyors' X is the northing, but a geometry holds the easting first. Swap X and Y there, or check that no two names are exchanged.</source>
   <translation>Один набор пунктов — зеркальное отражение другого: в одном из слоёв перепутаны X и Y. В геодезии X направлен на север, а в геометрии первой идёт восточная координата. Поменяйте там X и Y местами или проверьте, не перепутаны ли имена двух пунктов.</translation>
  </message>
  <message>
   <location filename="../core/fitting/checks.py" />
   <source>The points are mismatched: those of the same names do not form the same figure, and differ by {metres:.0f} m RMS. Check the name fields and the CRSs, then correct or exclude the worst: {names}.</source>
   <translation>Пункты сопоставлены неверно: одноимённые пункты образуют разные фигуры и расходятся на {metres:.0f} м (СКП). Проверьте поля названий и системы координат, затем исправьте или исключите худшие пункты: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/common_points.py" />
   <source>Geocentric coordinates need a Z, and the layer has none.</source>
   <translation>Для геоцентрических координат нужна Z, а в слое её нет.</translation>
  </message>
  <message>
   <location filename="../core/fitting/coverage.py" />
   <source>The extent reaches outside the area of the transformation.</source>
   <translation>Охват выходит за область действия преобразования.</translation>
  </message>
  <message>
   <location filename="../core/fitting/coverage.py" />
   <source>The transformation has no area of its own. Give an extent.</source>
   <translation>У преобразования нет своей области действия. Задайте охват.</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>The common points cannot be triangulated. Check their coordinates.</source>
   <translation>Не удаётся построить триангуляцию по общим пунктам. Проверьте их координаты.</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>Trend. {title}</source>
   <translation>Тренд. {title}</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>Fewer than two rows of common points lie beyond the working boundary near these outermost points: {names}. The model is unchecked or missing there. Add points further out, or make the boundary smaller.</source>
   <translation>За рабочей границей лежит меньше двух рядов общих пунктов возле этих крайних пунктов: {names}. Там модель не проверена или отсутствует. Добавьте пункты дальше от границы или сузьте её.</translation>
  </message>
  <message>
   <location filename="../core/fitting/digital_model.py" />
   <source>The model folds over between the points {names}, so it cannot be undone there. Exclude the wrong one.</source>
   <translation>Между пунктами {names} модель образует складку и там необратима. Исключите ошибочный пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>The heights are not all ellipsoidal: the source is taken to have “{source}”, and the target “{target}”. They are fitted as they are, so the parameters absorb the quasigeoid and hold only for such heights. For GNSS points and levelled heights, “Calibrate a site” is more accurate.</source>
   <translation>Не все высоты геодезические: для исходных точек приняты «{source}», для целевых — «{target}». Они используются как есть, поэтому параметры вбирают в себя квазигеоид и верны только для таких высот. Для точек ГНСС и нивелирных высот точнее инструмент «Калибровать участок».</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Nothing checks this solution: add more common points.</source>
   <translation>У этого решения нет контроля: добавьте общие пункты.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>With fewer than five common points, a blunder can go unnoticed.</source>
   <translation>Если общих пунктов меньше пяти, грубая ошибка может остаться незамеченной.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Flagged points: {count}, the worst first: {names}. They stay in the fit: exclude a blunder, but keep real deformation.</source>
   <translation>Отмечено пунктов: {count}, начиная с худшего: {names}. Они участвуют в подборе: грубые ошибки исключите, а пункты с действительной деформацией оставьте.</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Check points outside the model: {count} ({names}).</source>
   <translation>Контрольных пунктов вне модели: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>σ₀, m</source>
   <translation>σ₀, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>RMS in plan, m</source>
   <translation>СКП в плане, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Leave-one-out RMS in plan, m</source>
   <translation>СКП скользящего контроля в плане, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Leave-one-out RMS in height, m</source>
   <translation>СКП скользящего контроля по высоте, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>RMS of the check points in plan, m</source>
   <translation>СКП контрольных пунктов в плане, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Model</source>
   <translation>Модель</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Common points</source>
   <translation>Общие пункты</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Excluded points</source>
   <translation>Исключённые пункты</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>Their extent in the source</source>
   <translation>Их охват в исходной системе</translation>
  </message>
  <message>
   <location filename="../core/fitting/fit.py" />
   <source>The accuracy holds only near the common points, which lie from {south} to {north} north and from {west} to {east} east.</source>
   <translation>Точность сохраняется только вблизи общих пунктов, которые лежат от {south} до {north} по направлению на север и от {west} до {east} — на восток.</translation>
  </message>
  <message>
   <location filename="../core/fitting/gridding.py" />
   <source>The grid would have {count} nodes; the limit is {limit}. Choose a larger step or a smaller extent.</source>
   <translation>Число узлов сетки составило бы {count}; предел — {limit}. Увеличьте шаг или уменьшите охват.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>There are too few common points.</source>
   <translation>Слишком мало общих пунктов.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>X and Y look swapped in the local points: a geometry holds the easting first.</source>
   <translation>Похоже, в местных координатах перепутаны X и Y: в геометрии первой идёт восточная координата.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>Most points fit, so look for the fault in the others: {names}.</source>
   <translation>Большинство пунктов сходится, поэтому ищите ошибку в остальных: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>All points have the same residual, {north:.3f} m north and {east:.3f} m east. A few metres suggest an error in the datum's parameters. More suggests a wrong false origin or another zone.</source>
   <translation>У всех пунктов одинаковое расхождение: {north:.3f} м к северу и {east:.3f} м к востоку. Несколько метров указывают на погрешность параметров датума, большая величина — на неверное условное начало или другую зону.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_check.py" />
   <source>The residuals vary from point to point, so the meridian, the rotation or the scale may be wrong. Try “Recover a key”.</source>
   <translation>Остаточные расхождения меняются от пункта к пункту, поэтому неверными могут быть осевой меридиан, разворот или масштаб. Попробуйте «Восстановить ключ».</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_correction.py" />
   <source>Modernised local system</source>
   <translation>Модернизированная местная система</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_correction.py" />
   <source>The old coordinates are on “{given}”, but the key is on “{datum}”.</source>
   <translation>Старые координаты заданы на датуме «{given}», а ключ — на «{datum}».</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>Central meridian, °</source>
   <translation>Осевой меридиан, °</translation>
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
   <translation>Масштаб местных координат равен {scale:.4g}: в метрах ли они?</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>On a site this small the central meridian and a rotation cannot be told apart. The key fits the site, but it may not be the original one, and may fail beyond the points. Give the meridian if you know it.</source>
   <translation>На таком малом участке влияние осевого меридиана неотличимо от поворота. Ключ подходит для участка, но может отличаться от подлинного и давать ошибки за пределами пунктов. Задайте меридиан, если он известен.</translation>
  </message>
  <message>
   <location filename="../core/fitting/key_recovery.py" />
   <source>Within its error the central meridian is {meridian}. Give that value to get the false origin that belongs to it.</source>
   <translation>В пределах погрешности осевой меридиан равен {meridian}. Задайте это значение, чтобы получить соответствующее ему условное начало.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The other layer has no point of this name.</source>
   <translation>В другом слое нет пункта с таким именем.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>Several points of one layer have this name, so none can be matched.</source>
   <translation>Это имя носят несколько пунктов одного слоя, поэтому сопоставить их нельзя.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The point is listed again with the same coordinates, and is used once.</source>
   <translation>Пункт повторяется с теми же координатами и используется один раз.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The point has no name.</source>
   <translation>У пункта нет имени.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The feature has no geometry, or is not a single point.</source>
   <translation>У объекта нет геометрии, или это не одиночная точка.</translation>
  </message>
  <message>
   <location filename="../core/fitting/matching.py" />
   <source>The point is excluded.</source>
   <translation>Пункт исключён.</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>A fit in space needs a CRS on both layers, or geocentric X, Y and Z. Set the layer's CRS, or fit in the plane.</source>
   <translation>Для подбора в пространстве нужны СК у обоих слоёв или геоцентрические X, Y и Z. Задайте СК слоя или выполните подбор на плоскости.</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>Topocentric form about latitude {latitude:.6f}°, longitude {longitude:.6f}°</source>
   <translation>Топоцентрическая форма с началом на широте {latitude:.6f}°, долготе {longitude:.6f}°</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>Geocentric parameters (coordinate frame)</source>
   <translation>Геоцентрические параметры (поворот осей)</translation>
  </message>
  <message>
   <location filename="../core/fitting/orthogonal.py" />
   <source>Parameters about the centroid</source>
   <translation>Параметры относительно центра тяжести</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Fitted to common points</source>
   <translation>Подобрано по общим пунктам</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Shift north, m</source>
   <translation>Сдвиг на север, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Shift east, m</source>
   <translation>Сдвиг на восток, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Turn of the north axis, ″</source>
   <translation>Поворот северной оси, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Scale north, ppm</source>
   <translation>Масштаб по северной оси, ppm</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Turn of the east axis, ″</source>
   <translation>Поворот восточной оси, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Scale east, ppm</source>
   <translation>Масштаб по восточной оси, ppm</translation>
  </message>
  <message>
   <location filename="../core/fitting/plane.py" />
   <source>Turn of bearings, ″</source>
   <translation>Поворот направлений, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>7 parameters: shift, rotation and scale</source>
   <translation>7 параметров: сдвиг, поворот и масштаб</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>6 parameters: shift and rotation</source>
   <translation>6 параметров: сдвиг и поворот</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>3 parameters: shift</source>
   <translation>3 параметра: сдвиг</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Plane similarity: shift, rotation and scale</source>
   <translation>Подобие на плоскости: сдвиг, поворот и масштаб</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Plane rigid motion: shift and rotation</source>
   <translation>На плоскости без масштаба: сдвиг и поворот</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Plane affine transformation</source>
   <translation>Аффинное преобразование на плоскости</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Digital model</source>
   <translation>Цифровая модель</translation>
  </message>
  <message>
   <location filename="../core/fitting/results.py" />
   <source>Site calibration: plan and height</source>
   <translation>Калибровка участка: план и высота</translation>
  </message>
  <message>
   <location filename="../core/fitting/seven_parameters.py" />
   <source>MapInfo ties every datum to WGS 84, and no transformation to WGS 84 is known for the source or the target system. Choose another format.</source>
   <translation>MapInfo связывает каждый датум с WGS 84, а ни для исходной, ни для целевой системы переход к WGS 84 не известен. Выберите другой формат.</translation>
  </message>
  <message>
   <location filename="../core/fitting/seven_parameters.py" />
   <source>“{datum}” is taken as WGS 84.</source>
   <translation>Датум «{datum}» принят за WGS 84.</translation>
  </message>
  <message>
   <location filename="../core/fitting/seven_parameters.py" />
   <source>A MapInfo line holds only seven parameters, or a plane transformation of a known system. Export this one as NTv2, which MapInfo reads too.</source>
   <translation>Строка MapInfo вмещает только семь параметров или преобразование известной системы на плоскости. Экспортируйте это преобразование в NTv2: MapInfo читает и его.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The site's points are in degrees, and the GNSS points are not. Check that the layers are not swapped.</source>
   <translation>Пункты участка заданы в градусах, а точки ГНСС — нет. Проверьте, не перепутаны ли слои.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The GNSS points have no heights, so only positions are fitted, and Z is kept.</source>
   <translation>У пунктов ГНСС нет высот, поэтому подобрано только плановое положение, а Z сохраняется.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The GNSS points need a CRS, such as WGS 84. Check that the layers are not swapped.</source>
   <translation>Пунктам ГНСС нужна СК, например WGS 84. Проверьте, не перепутаны ли слои.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>A site's coordinates cannot be geocentric. Fit seven parameters.</source>
   <translation>Координаты участка не могут быть геоцентрическими. Подберите семь параметров.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>No point serves for height, so heights come from the quasigeoid alone.</source>
   <translation>Высотных пунктов нет, поэтому высоты получены только по квазигеоиду.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Nothing checks the calibration in plan, so its accuracy is unknown. Add a point.</source>
   <translation>Калибровка в плане ничем не контролируется, и её точность неизвестна. Добавьте пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Nothing checks the calibration in height, so its accuracy is unknown. Add a point.</source>
   <translation>Калибровка по высоте ничем не контролируется, и её точность неизвестна. Добавьте пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The points disagree in plan, but are too few to tell which is wrong: {names}.</source>
   <translation>Пункты не согласуются в плане, но их слишком мало, чтобы найти ошибочный: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>The points disagree in height, but are too few to tell which is wrong: {names}.</source>
   <translation>Пункты не согласуются по высоте, но их слишком мало, чтобы найти ошибочный: {names}.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Flagged in plan: {names}. They stay in the fit until you exclude them or use them for height only.</source>
   <translation>Отмечены в плане: {names}. Они участвуют в подборе, пока вы не исключите их или не оставите только для высоты.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>Flagged in height: {names}. They stay in the fit until you exclude them or use them for plan only.</source>
   <translation>Отмечены по высоте: {names}. Они участвуют в подборе, пока вы не исключите их или не оставите только для плана.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site.py" />
   <source>{name} by {metres:.3f} m</source>
   <translation>{name} на {metres:.3f} м</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Height offset, m</source>
   <translation>Сдвиг по высоте, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Slope north, mm/km</source>
   <translation>Наклон на север, мм/км</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Slope east, mm/km</source>
   <translation>Наклон на восток, мм/км</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Heights: inclined plane</source>
   <translation>Высоты: наклонная плоскость</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>Heights: offset</source>
   <translation>Высоты: сдвиг</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>The height points lie too near one line or one place to define a slope, so only an offset is fitted.</source>
   <translation>Высотные пункты лежат слишком близко к одной линии или друг к другу, чтобы определить наклон, поэтому подобран только сдвиг.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>An inclined plane needs at least three height points that are not on one line.</source>
   <translation>Для наклонной плоскости нужно не менее трёх высотных пунктов, не лежащих на одной прямой.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_heights.py" />
   <source>The inclined plane slopes by {slope:.0f} mm/km, which is more than a quasigeoid explains. Check the heights and the antenna heights, or fit only an offset.</source>
   <translation>Наклон плоскости {slope:.0f} мм/км — больше, чем объясняется квазигеоидом. Проверьте отметки и высоты антенны или подберите только сдвиг.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>Plan: shift</source>
   <translation>План: сдвиг</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>Plan: shift and rotation</source>
   <translation>План: сдвиг и разворот</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>Plan: shift, rotation and scale</source>
   <translation>План: сдвиг, разворот и масштаб</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>A site without a known key needs at least one common point that serves for plan.</source>
   <translation>Для участка с неизвестным ключом нужен хотя бы один плановый общий пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>No point serves for plan, so positions follow the site's CRS uncorrected.</source>
   <translation>Плановых пунктов нет, поэтому координаты получены по СК участка без поправок.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The site is {size:.0f} km across and has no CRS. If its grid is a map projection, the scale varies across it, and good points may be flagged. Choose the site's CRS if you know it.</source>
   <translation>Участок имеет {size:.0f} км в поперечнике, а его система координат не задана. Если это картографическая проекция, масштаб меняется по участку, и верные пункты могут быть отмечены как ошибочные. Выберите систему координат участка, если она известна.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The site's X axis is taken to point to true north, and its distances to be those on the ground. If the site's grid is turned, add a second point.</source>
   <translation>Принято, что ось X участка направлена на истинный север, а расстояния равны расстояниям на местности. Если сетка участка развёрнута, добавьте второй пункт.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The points lie {metres:.0f} m from where the site's CRS puts them. Check the CRS and its zone, and that X and Y are not swapped.</source>
   <translation>Пункты лежат в {metres:.0f} м от положения, которое даёт СК участка. Проверьте СК, её зону и не перепутаны ли X и Y.</translation>
  </message>
  <message>
   <location filename="../core/fitting/site_plan.py" />
   <source>The scale is {scale:.5f}, far from 1. Check the points and their units.</source>
   <translation>Масштаб {scale:.5f} далёк от 1. Проверьте пункты и их единицы.</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Δ{axis}, m</source>
   <translation>Δ{axis}, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Shift up, m</source>
   <translation>Сдвиг вверх, м</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Turn in azimuth, ″</source>
   <translation>Поворот по азимуту, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Tilt, rising to the north, ″</source>
   <translation>Наклон с подъёмом к северу, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>Tilt, rising to the east, ″</source>
   <translation>Наклон с подъёмом к востоку, ″</translation>
  </message>
  <message>
   <location filename="../core/fitting/spatial.py" />
   <source>The points differ by a turn of {turn:.1f}° and a scale of {scale:.3f}, which is no change of datum. Check both CRSs and the heights, or fit in the plane.</source>
   <translation>Наборы пунктов различаются поворотом на {turn:.1f}° и масштабом {scale:.3f}: это не смена датума. Проверьте обе СК и высоты или выполните подбор на плоскости.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The unit of the column “{title}” is not supported. Give lengths in metres, and angles in degrees or as gons with a “g”, as in 370.6444g.</source>
   <translation>Единица измерения столбца «{title}» не поддерживается. Задавайте длины в метрах, а углы в градусах или в гонах с буквой «g», например 370.6444g.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The columns “{first}” and “{second}” mean the same. Keep one of them.</source>
   <translation>Столбцы «{first}» и «{second}» означают одно и то же. Оставьте один из них.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The table needs a column “{name}”. Its columns are: {titles}.</source>
   <translation>В таблице нужен столбец «{name}». В ней есть столбцы: {titles}.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>A field book may have {count} rows.</source>
   <translation>В журнале может быть не более {count} строк.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The table has no rows.</source>
   <translation>В таблице нет строк.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The angle is beyond 360°. Write gons with a “g”, as in 370.6444g.</source>
   <translation>Угол больше 360°. Гоны записывайте с буквой «g», например 370.6444g.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The value is too large to be in metres.</source>
   <translation>Значение слишком велико для метров.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>The row has values, but no name of a point.</source>
   <translation>В строке есть значения, но нет имени пункта.</translation>
  </message>
  <message>
   <location filename="../core/formats/book_rows.py" />
   <source>Row {row}: {reason}</source>
   <translation>Строка {row}: {reason}</translation>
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
   <translation>X (север), м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Y (east), m</source>
   <translation>Y (восток), м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>From point to point</source>
   <translation>От точки до точки</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Length, m</source>
   <translation>Длина, м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Directional angle</source>
   <translation>Дирекционный угол</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Parcel {name}</source>
   <translation>Участок {name}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Line {name}</source>
   <translation>Линия {name}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{part}, hole {hole}</source>
   <translation>{part}, вырез {hole}</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{value} m</source>
   <translation>{value} м</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Total length</source>
   <translation>Общая длина</translation>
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
   <translation>Площадь</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>RMS error of the area</source>
   <translation>Средняя квадратическая погрешность площади</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>Permissible discrepancy of the area</source>
   <translation>Допустимое расхождение площади</translation>
  </message>
  <message>
   <location filename="../core/formats/boundary_sheet.py" />
   <source>{value:.2f} m²</source>
   <translation>{value:.2f} м²</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>Line {line} has over {limit} cells.</source>
   <translation>В строке {line} число ячеек превышает {limit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>The columns X and Y hold degrees, and either could be the latitude. Choose the order of the coordinates.</source>
   <translation>В столбцах X и Y записаны градусы, и широтой может быть любой из них. Выберите порядок координат.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>Line {line} begins a table with other columns. Split the file there.</source>
   <translation>Со строки {line} начинается таблица с другими столбцами. Разделите файл в этом месте.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue.py" />
   <source>Line {line}: the unit is “{unit}”. Save the table in metres.</source>
   <translation>Строка {line}: единица измерения — «{unit}». Сохраните таблицу в метрах.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>A coordinate is missing.</source>
   <translation>Не хватает координаты.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>There are more cells than the header has. Is there a separator inside a value?</source>
   <translation>Ячеек больше, чем в заголовке. Нет ли разделителя внутри значения?</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>“{text}” is an angle, but the CRS is in metres. Choose a geographic CRS.</source>
   <translation>«{text}» — угол, а СК задана в метрах. Выберите географическую СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>“{text}” was rounded by a spreadsheet. Save it with all its digits.</source>
   <translation>Значение «{text}» округлено табличным редактором. Сохраните его со всеми цифрами.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_cells.py" />
   <source>“{text}” cannot be a height. Check the order of the columns.</source>
   <translation>«{text}» не может быть высотой. Проверьте порядок столбцов.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The columns “{header}” do not suit the CRS. Choose the CRS that the catalogue is written in: plane, geodetic or geocentric.</source>
   <translation>Столбцы «{header}» не соответствуют СК. Выберите СК, в которой составлен каталог: плоскую, геодезическую или геоцентрическую.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The column “{title}” counts south or west. Give its values a minus sign or a letter, and list the columns in “Columns”.</source>
   <translation>В столбце «{title}» отсчёт идёт к югу или западу. Добавьте к значениям минус или букву и перечислите столбцы в параметре «Столбцы».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The column “{title}” is not in metres or degrees. Convert it.</source>
   <translation>Столбец «{title}» задан не в метрах и не в градусах. Пересчитайте его.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>The header “{header}” has more than one set of coordinates. Say which to read in “Columns”.</source>
   <translation>В заголовке «{header}» несколько наборов координат. Укажите нужный в параметре «Столбцы».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>“{text}” names no coordinates. List the columns like this: name x y h.</source>
   <translation>В «{text}» не названы координаты. Перечислите столбцы так: name x y h.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_columns.py" />
   <source>Commas seem to be both the separator and the decimal mark. Save the file with semicolons, or list the columns in “Columns”.</source>
   <translation>Похоже, запятая служит и разделителем, и десятичным знаком. Сохраните файл с точками с запятой или перечислите столбцы в параметре «Столбцы».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_conversion.py" />
   <source>Rows whose height is a mark for a missing one, such as {value} on line {line}: {count}. Their height is left empty.</source>
   <translation>Строк, где вместо высоты стоит признак её отсутствия (например, {value} в строке {line}): {count}. Их высота оставлена пустой.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_file.py" />
   <source>Line {line}: {reason}</source>
   <translation>Строка {line}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_layout.py" />
   <source>Degrees, minutes or seconds are missing or out of range.</source>
   <translation>Градусы, минуты или секунды пропущены либо вне допустимых пределов.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_layout.py" />
   <source>It is unclear where the name ends. Put it in quotation marks.</source>
   <translation>Неясно, где кончается имя. Заключите его в кавычки.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_layout.py" />
   <source>No rows with coordinates were found.</source>
   <translation>Строки с координатами не найдены.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The angles were read as decimal degrees, but all of them could be DD.MMSS. Say which they are in the setting “Angles”.</source>
   <translation>Углы прочитаны как десятичные градусы, но все они могут быть записаны как ГГ.ММСС. Укажите их запись в параметре «Углы».</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The header “{header}” was not understood, so column {north} was taken as north and column {east} as east. If that is wrong, choose the order of the coordinates.</source>
   <translation>Заголовок «{header}» не распознан, поэтому столбец {north} принят за северную координату, а столбец {east} — за восточную. Если это не так, выберите порядок координат.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The coordinates look like degrees. If so, choose a geographic CRS.</source>
   <translation>Координаты похожи на градусы. Если это так, выберите географическую СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>Check the points far from all the others, on lines: {lines}.</source>
   <translation>Проверьте пункты, далёкие от всех остальных, в строках: {lines}.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The easting {easting} does not suit zone {zone:g} of {crs}.</source>
   <translation>Ордината {easting} не соответствует зоне {zone:g} системы {crs}.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The easting {easting} is outside the zone of {crs}. Import each zone in its own CRS.</source>
   <translation>Ордината {easting} лежит вне зоны системы {crs}. Импортируйте каждую зону в её СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>The rows state several zones, but all would be taken in {crs}. Import each zone in its own CRS.</source>
   <translation>В строках указано несколько зон, но все они были бы прочитаны в {crs}. Импортируйте каждую зону в её СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_placement.py" />
   <source>Line {line}: X (north) {northing} and Y (east) {easting} look swapped for {crs}. Choose the order of the coordinates: “East first” if they are swapped, “North first” if the points really are in another zone.</source>
   <translation>Строка {line}: для {crs} значения X (север) {northing} и Y (восток) {easting}, похоже, перепутаны. Выберите порядок координат: «Сначала восток», если они перепутаны, или «Сначала север», если пункты действительно в другой зоне.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>One of its rows is bad, so a corner is missing.</source>
   <translation>В одной из его строк ошибка, поэтому не хватает поворотной точки.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>A line has fewer than two different points.</source>
   <translation>В линии меньше двух различных точек.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>A contour encloses no area.</source>
   <translation>Площадь контура равна нулю.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_shapes.py" />
   <source>The catalogue has no column “{column}” beside its names and coordinates. Give the title or the number of the column that names the parcels.</source>
   <translation>Кроме названий и координат, в каталоге нет столбца «{column}». Укажите заголовок или номер столбца с обозначениями участков.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>Name</source>
   <translation>Название</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>Old coordinates</source>
   <translation>Исходные координаты</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>New coordinates</source>
   <translation>Новые координаты</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>A Pinnacle table holds geodetic coordinates in degrees, minutes and seconds.</source>
   <translation>Таблица Pinnacle содержит геодезические координаты в градусах, минутах и секундах.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>A Pinnacle table has no place for further columns. Choose another format.</source>
   <translation>В таблице Pinnacle нет места для дополнительных столбцов. Выберите другой формат.</translation>
  </message>
  <message>
   <location filename="../core/formats/catalogue_writer.py" />
   <source>A Pinnacle table cannot hold the name “{name}”. Choose another format.</source>
   <translation>В таблицу Pinnacle нельзя записать имя «{name}». Выберите другой формат.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>Line {number}: {problem}</source>
   <translation>Строка {number}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>A time-variable term lacks its reference epoch or its period.</source>
   <translation>У переменного во времени члена нет опорной эпохи или периода.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>This degree and order were given before.</source>
   <translation>Эти степень и порядок уже встречались.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>The model does not cover the epoch {epoch}. Choose another.</source>
   <translation>Модель не охватывает эпоху {epoch}. Выберите другую.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>The file breaks off before degree {degree} is complete. Get it again.</source>
   <translation>Файл обрывается, не завершив степень {degree}. Загрузите его заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>“{text}” is not a date.</source>
   <translation>«{text}» — не дата.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>“{text}” is not a degree, an order and their coefficients. The file is cut, damaged or no gravity model.</source>
   <translation>«{text}» — не степень, порядок и их коэффициенты. Файл обрезан, повреждён или не является моделью гравитационного поля.</translation>
  </message>
  <message>
   <location filename="../core/formats/coefficient_file.py" />
   <source>No gravity model begins here. Give an ICGEM .gfc file, a table of n, m, C and S, or a table of point masses with the columns mass_1e-10, x_km, y_km and z_km.</source>
   <translation>Это не начало модели гравитационного поля. Укажите файл ICGEM .gfc, таблицу n, m, C и S или таблицу точечных масс со столбцами mass_1e-10, x_km, y_km и z_km.</translation>
  </message>
  <message>
   <location filename="../core/formats/conversion_record.py" />
   <source>It is not the record of a conversion.</source>
   <translation>Это не журнал преобразования.</translation>
  </message>
  <message>
   <location filename="../core/formats/document.py" />
   <source>This format holds at most {limit} rows. Save as CSV.</source>
   <translation>Этот формат вмещает не более {limit} строк. Сохраните в CSV.</translation>
  </message>
  <message>
   <location filename="../core/formats/document.py" />
   <source>Compiled by ____________________     Checked by ____________________</source>
   <translation>Составил ____________________     Проверил ____________________</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>{name} is larger than {limit} MB. Split the drawing into smaller ones.</source>
   <translation>Файл {name} больше {limit} МБ. Разделите чертёж на несколько меньших.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>The file is cut short.</source>
   <translation>Файл оборван.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>No entities were found in its model space.</source>
   <translation>В пространстве модели не найдено ни одного объекта.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>{name} is not a valid DXF drawing. Save it as DXF again in a CAD program. {reason}</source>
   <translation>{name} повреждён или не является чертежом DXF. Сохраните его в формате DXF заново в САПР. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>Entities of this kind cannot be transformed.</source>
   <translation>Объекты этого типа нельзя преобразовать.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>It lies where the transformation does not hold.</source>
   <translation>Объект лежит там, где преобразование не действует.</translation>
  </message>
  <message>
   <location filename="../core/formats/drawing_conversion.py" />
   <source>The transformation stretches or mirrors shapes, so texts and arcs cannot stay what they are. Choose a CRS in metres, or write a GeoPackage.</source>
   <translation>Преобразование растягивает или зеркально отражает фигуры, поэтому тексты и дуги нельзя сохранить как есть. Выберите систему координат в метрах или запишите GeoPackage.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>Give both x and y, or neither.</source>
   <translation>Задайте и x, и y либо оставьте оба пустыми.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The side is steeper than 60°. A slope angle is counted from the horizon, and a zenith angle needs a column “zenith”.</source>
   <translation>Сторона круче 60°. Угол наклона отсчитывается от горизонта, а для зенитного расстояния нужен столбец «zenith».</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>A slope distance needs its angle in “slope” or “zenith”.</source>
   <translation>Для наклонного расстояния нужен угол в столбце «slope» (угол наклона) или «zenith» (зенитное расстояние).</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>A levelling line needs at least two points.</source>
   <translation>В нивелирном ходе должно быть не менее двух точек.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The row has a height difference, but no length.</source>
   <translation>В строке есть превышение, но нет длины.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The point {name} already has another height.</source>
   <translation>У пункта {name} уже есть другая высота.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The lengths are taken as metres, but all are under 10. If they are kilometres, add “, km” to the title of their column.</source>
   <translation>Длины приняты в метрах, но все они меньше 10. Если это километры, добавьте «, км» к заголовку их столбца.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>Some height differences are larger than the lengths of their sections. If they are millimetres, add “, mm” to the title of their column.</source>
   <translation>Некоторые превышения больше длин своих секций. Если это миллиметры, добавьте «, мм» к заголовку их столбца.</translation>
  </message>
  <message>
   <location filename="../core/formats/field_books.py" />
   <source>The two sides of the staffs disagree by more than 5 mm between: {names}.</source>
   <translation>Превышения по чёрной и красной сторонам реек расходятся более чем на 5 мм между точками: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>It is neither a binary NTv2 file nor a PROJ triangulation file.</source>
   <translation>Это не двоичный файл NTv2 и не файл триангуляции PROJ.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Cannot import {name}. {reason}</source>
   <translation>Не удаётся импортировать {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>The file leads from “{start}” to “{end}”. Give the CRSs in that order: the result works both ways.</source>
   <translation>Файл ведёт из «{start}» в «{end}». Укажите СК в этом порядке: результат работает в обе стороны.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>The grid leads from “{start}” (a = {first:.0f} m) to “{end}” (a = {second:.0f} m), and “{datum}” is on another ellipsoid. Give the CRSs in that order: the result works both ways.</source>
   <translation>Сетка задаёт переход от «{start}» (a = {first:.0f} м) к «{end}» (a = {second:.0f} м), а у датума «{datum}» другой эллипсоид. Задайте СК в этом порядке: результат работает в обе стороны.</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Imported from</source>
   <translation>Импортировано из</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Authority</source>
   <translation>Организация</translation>
  </message>
  <message>
   <location filename="../core/formats/foreign_transformations.py" />
   <source>Licence</source>
   <translation>Лицензия</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>{name} has no observations between fixed or adjusted points.</source>
   <translation>В {name} нет измерений между исходными или определяемыми пунктами.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>{name}, line {line}: {reason}</source>
   <translation>{name}, строка {line}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>This is not an input file of gama-local.</source>
   <translation>Это не входной файл gama-local.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The format of gama-local has no &lt;{tag}&gt; in this place.</source>
   <translation>В формате gama-local в этом месте не бывает &lt;{tag}&gt;.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The observation has no deviation. Give it “stdev”, or add a &lt;cov-mat&gt;.</source>
   <translation>У измерения нет СКП. Задайте «stdev» или добавьте &lt;cov-mat&gt;.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The &lt;cov-mat&gt; does not fit its observations: it needs dim={size}, and {count} numbers for its band.</source>
   <translation>&lt;cov-mat&gt; не соответствует измерениям: нужно dim={size}, а чисел в ленте — {count}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>A standard deviation must be above zero and of a possible size.</source>
   <translation>СКП должна быть больше нуля и правдоподобной по величине.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama.py" />
   <source>The attribute “{name}” is missing.</source>
   <translation>Нет атрибута «{name}».</translation>
  </message>
  <message>
   <location filename="../core/formats/gama_writing.py" />
   <source>Gama fixes x and y only together, but these points fix one: {points}.</source>
   <translation>Gama закрепляет x и y только вместе, а у этих пунктов закреплена одна координата: {points}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama_writing.py" />
   <source>Gama needs all three components of a vector, and x together with y.</source>
   <translation>Для Gama нужны все три составляющие вектора, а x — вместе с y.</translation>
  </message>
  <message>
   <location filename="../core/formats/gama_writing.py" />
   <source>Gama cannot correlate different sets of directions, or angles and distances with levelling, vectors or coordinates.</source>
   <translation>Gama не допускает корреляций между разными приёмами направлений, а также углов и расстояний с превышениями, векторами или координатами.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Cannot open {path}: {reason}.</source>
   <translation>Не удалось открыть {path}: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Cannot read the gravity model {name}. {reason}</source>
   <translation>Не удалось прочитать модель гравитационного поля {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>{name} is not a text file.</source>
   <translation>{name} — не текстовый файл.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The line has over {limit} characters. The file is no gravity model.</source>
   <translation>В строке больше {limit} символов. Файл не является моделью гравитационного поля.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The archive holds several models. Unpack the one you need.</source>
   <translation>В архиве несколько моделей. Распакуйте нужную.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The archive is cut, damaged or locked. Get it again.</source>
   <translation>Архив обрезан, повреждён или защищён паролем. Загрузите его заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Its text is over the limit of {limit} MB.</source>
   <translation>Объём её текста превышает предел {limit} МБ.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The file does not state its constants. Used: GM = {mass} m³/s², a = {radius} m.</source>
   <translation>В файле не указаны постоянные. Принято: GM = {mass} м³/с², a = {radius} м.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Time-variable terms are taken at epoch {epoch}.</source>
   <translation>Переменные во времени члены взяты на эпоху {epoch}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>The file announces degree {stated} but stops at degree {degree}, which is used.</source>
   <translation>В файле заявлена степень {stated}, но он кончается на степени {degree}; она и используется.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>Coefficients that the file lacks, taken as zero: {count}.</source>
   <translation>Коэффициентов, которых нет в файле (приняты равными нулю): {count}.</translation>
  </message>
  <message>
   <location filename="../core/formats/gravity_model_file.py" />
   <source>C₂₀ is not the Earth's. The file must hold the whole potential, fully normalised.</source>
   <translation>C₂₀ не соответствует Земле. Файл должен содержать весь потенциал в полностью нормированных коэффициентах.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/binary.py" />
   <source>BYN needs a step of whole seconds of arc. Set another step, such as 1′.</source>
   <translation>Для BYN шаг должен быть целым числом угловых секунд. Задайте другой шаг, например 1′.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/binary.py" />
   <source>This kind of {format} file cannot be read. Ask its maker for a GTX or a GeoTIFF.</source>
   <translation>Эта разновидность файла {format} не читается. Попросите у его автора GTX или GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/files.py" />
   <source>The raster “{name}” is not tied to the Earth. Set its CRS.</source>
   <translation>Растр «{name}» не привязан к Земле. Задайте его СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/files.py" />
   <source>This is no height grid of a known format, or it is cut short. The formats are GeoTIFF and other rasters, GTX, GGF, GSF, BYN, ISG, PGM, GRAVSOFT, NGS .bin and NGA's binary grid.</source>
   <translation>Это не сетка высот известного формата, либо файл обрезан. Читаются GeoTIFF и другие растры, GTX, GGF, GSF, BYN, ISG, PGM, GRAVSOFT, NGS .bin и двоичная сетка NGA.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/nodes.py" />
   <source>The height grid is cut short, or its header does not fit its values. Copy it again.</source>
   <translation>Сетка высот обрезана, либо её заголовок не соответствует значениям. Скопируйте файл заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/nodes.py" />
   <source>The nodes of this height grid are not latitudes and longitudes. Convert it to a GeoTIFF that states its CRS.</source>
   <translation>Узлы этой сетки высот заданы не широтами и долготами. Преобразуйте её в GeoTIFF с указанной СК.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>The unit “{unit}” of the heights is not known.</source>
   <translation>Единица высот «{unit}» неизвестна.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>GSF cannot mark gaps, and the grid has no values in a part of the extent. Take a smaller extent, or another format.</source>
   <translation>В GSF нельзя отметить пропуски, а в части охвата у сетки нет значений. Уменьшите охват или выберите другой формат.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>The header of the ISG file has no “{key}”.</source>
   <translation>В заголовке файла ISG нет «{key}».</translation>
  </message>
  <message>
   <location filename="../core/formats/height_grids/textual.py" />
   <source>The ISG file lists scattered points, not a grid. Interpolate them to a raster.</source>
   <translation>В файле ISG перечислены отдельные точки, а не сетка. Интерполируйте их в растр.</translation>
  </message>
  <message>
   <location filename="../core/formats/height_record.py" />
   <source>The layer's record of its heights is damaged.</source>
   <translation>Запись о системе высот в слое повреждена.</translation>
  </message>
  <message>
   <location filename="../core/formats/instrument_files.py" />
   <source>This is an instrument's own file ({format}), not a catalogue. Export its points as CSV with the instrument's software.</source>
   <translation>Это файл прибора ({format}), а не каталог. Экспортируйте его точки в CSV программой прибора.</translation>
  </message>
  <message>
   <location filename="../core/formats/json_keys.py" />
   <source>It is not valid JSON: {reason}.</source>
   <translation>Некорректный JSON: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/json_keys.py" />
   <source>The JSON file is not a list of named keys. Each key needs a name and a PROJ string, WKT or a MapInfo line, as in {example}</source>
   <translation>Файл JSON не является списком именованных ключей. У каждого ключа должны быть название и строка PROJ, WKT или строка MapInfo, например {example}</translation>
  </message>
  <message>
   <location filename="../core/formats/json_keys.py" />
   <source>{system} zone {zone}</source>
   <translation>{system} зона {zone}</translation>
  </message>
  <message>
   <location filename="../core/formats/key_lists.py" />
   <source>The list has more than {limit} keys. Split it.</source>
   <translation>Число ключей в списке превышает {limit}. Разделите его.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Comment</source>
   <translation>Комментарий</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Triangulation</source>
   <translation>Триангуляция</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Grid of shifts</source>
   <translation>Сетка сдвигов</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Seven-parameter transformation</source>
   <translation>Преобразование по семи параметрам</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>The library entry {path} is left out. {reason}</source>
   <translation>Запись библиотеки {path} пропущена. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>A name in the library needs letters or digits, at most {count} of them.</source>
   <translation>Название в библиотеке должно содержать буквы или цифры и быть не длиннее {count} знаков.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>The library already has a transformation called “{name}”. Its entries cannot be changed: choose another name, or remove that one first.</source>
   <translation>В библиотеке уже есть преобразование «{name}». Её записи нельзя изменять: выберите другое название или сначала удалите эту запись.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>It is not a passport of the library.</source>
   <translation>Это не паспорт из библиотеки.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>The passport was edited or renamed. Import its file again.</source>
   <translation>Паспорт был изменён или переименован. Импортируйте его файл заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/library.py" />
   <source>Other</source>
   <translation>Другое</translation>
  </message>
  <message>
   <location filename="../core/formats/local_system_file.py" />
   <source>It is not a Pulkovo list of local systems.</source>
   <translation>Это не список местных систем Pulkovo.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The line is empty.</source>
   <translation>Строка пуста.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>{name} is saved in UTF-8, but its MIF says WindowsCyrillic, so its texts are garbled. Save it in Windows-1251, and run again.</source>
   <translation>Файл {name} сохранён в UTF-8, а в его MIF указано WindowsCyrillic, поэтому тексты искажены. Сохраните его в Windows-1251 и запустите расчёт снова.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The number of objects in {name} is {objects}, but the number of rows in {table} is {rows}, so attributes would go to the wrong objects. Export the table again.</source>
   <translation>Число объектов в {name} — {objects}, а число строк в {table} — {rows}, поэтому атрибуты попали бы не к своим объектам. Экспортируйте таблицу заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>“{text}” is not a number with a decimal point.</source>
   <translation>«{text}» — не число с десятичной точкой.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The object that begins here has the wrong number of coordinates.</source>
   <translation>У объекта, который здесь начинается, неверное число координат.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>These numbers belong to no object. Check the lines above them.</source>
   <translation>Эти числа не относятся ни к одному объекту. Проверьте строки над ними.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>The number of values is {count}, but the MIF lists {columns} columns.</source>
   <translation>Число значений — {count}, а число столбцов в MIF — {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_interchange.py" />
   <source>{name}, line {line}: {reason} Correct the file, or export the table again.</source>
   <translation>{name}, строка {line}: {reason} Исправьте файл или экспортируйте таблицу заново.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>The MapInfo projection {number:g} is not transverse Mercator (8).</source>
   <translation>Проекция MapInfo {number:g} — не поперечная проекция Меркатора (8).</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>A key needs metres (unit 7) and degrees from Greenwich.</source>
   <translation>Для ключа нужны метры (единица 7) и градусы от Гринвича.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>MapInfo's number for the ellipsoid “{name}” is not known.</source>
   <translation>Номер эллипсоида «{name}» в MapInfo неизвестен.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>The MapInfo datum {number:g}, its ellipsoid or its prime meridian is not supported. Give the key as a PROJ string.</source>
   <translation>Датум MapInfo {number:g}, его эллипсоид или начальный меридиан не поддерживается. Задайте ключ строкой PROJ.</translation>
  </message>
  <message>
   <location filename="../core/formats/mapinfo_keys.py" />
   <source>The MapInfo key has too many or too few numbers. Look for a decimal comma.</source>
   <translation>В ключе MapInfo слишком много или слишком мало чисел. Проверьте, нет ли десятичной запятой.</translation>
  </message>
  <message>
   <location filename="../core/formats/named_table.py" />
   <source>Line {line} has more cells than the header. If a number has a decimal comma, write it with a point, or save the file with semicolons.</source>
   <translation>В строке {line} больше ячеек, чем в заголовке. Если в числе есть десятичная запятая, замените её точкой или сохраните файл с разделителем «точка с запятой».</translation>
  </message>
  <message>
   <location filename="../core/formats/named_table.py" />
   <source>Line {line} has fewer cells than the header, and spaces cannot show which one is empty. Save the file with semicolons.</source>
   <translation>В строке {line} меньше ячеек, чем в заголовке, а по пробелам не видно, какая из них пуста. Сохраните файл с разделителем «точка с запятой».</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Latitude</source>
   <translation>Широта</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Longitude</source>
   <translation>Долгота</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Height</source>
   <translation>Высота</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>X (north)</source>
   <translation>X (север)</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Y (east)</source>
   <translation>Y (восток)</translation>
  </message>
  <message>
   <location filename="../core/formats/notation.py" />
   <source>Write the point as {first} and {second}, parted by a space.</source>
   <translation>Введите через пробел две координаты: {first} и {second}.</translation>
  </message>
  <message>
   <location filename="../core/formats/ntv2.py" />
   <source>It is not a binary NTv2 file.</source>
   <translation>Это не двоичный файл NTv2.</translation>
  </message>
  <message>
   <location filename="../core/formats/ntv2.py" />
   <source>The NTv2 file is cut short, or its headers do not fit its nodes.</source>
   <translation>Файл NTv2 обрезан, или его заголовки не соответствуют узлам.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>To correlate a vector with other rows, give each of its components its own row.</source>
   <translation>Чтобы задать корреляцию вектора с другими строками, запишите каждую его составляющую отдельной строкой.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>Only an angle has a second target. Clear the field “to2”.</source>
   <translation>Вторая цель бывает только у угла. Очистите поле «to2».</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>An observed coordinate has no target. Clear the field “to”.</source>
   <translation>У измеренной координаты нет визирной цели. Очистите поле «to».</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The field “{name}” is empty.</source>
   <translation>Поле «{name}» пусто.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>Write the field “correlated” as labels with coefficients: a=0.3; b=-0.1.</source>
   <translation>В поле «correlated» запишите метки с коэффициентами: a=0.3; b=-0.1.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>“{text}” does not describe a group. Name each group once, and write after a colon any of the words shift, rotation and scale, and a factor of its errors if it needs one, as in “GPS: shift scale 1.5”.</source>
   <translation>«{text}» не описывает группу. Назовите каждую группу один раз и после двоеточия запишите любые из слов сдвиг, разворот и масштаб, а при необходимости множитель её СКП, например «GPS: сдвиг масштаб 1.5».</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The text is garbled. Set the layer's encoding, or save it as UTF-8.</source>
   <translation>Текст искажён. Задайте кодировку слоя или сохраните его в UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The station and its targets must be different points.</source>
   <translation>Станция и её цели должны быть разными пунктами.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>A distance must be above zero and fit on the Earth.</source>
   <translation>Расстояние должно быть больше нуля и не превышать размеров Земли.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>A zenith angle is counted down from the zenith, so it is above zero.</source>
   <translation>Зенитное расстояние отсчитывается от зенита, поэтому оно больше нуля.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The heights of the instrument and the target must be in metres.</source>
   <translation>Высоты прибора и цели должны быть в метрах.</translation>
  </message>
  <message>
   <location filename="../core/formats/observation_table.py" />
   <source>The field “{name}” holds “{text}”. Write one of: {words}.</source>
   <translation>В поле «{name}» записано «{text}». Допустимые значения: {words}.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>“{text}” is out of range.</source>
   <translation>«{text}» вне допустимого диапазона.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>{name} is not an OziExplorer calibration.</source>
   <translation>{name} — не файл привязки OziExplorer.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>{name} needs a projection and from 2 to {limit} calibration points.</source>
   <translation>В файле {name} нужны проекция и от 2 до {limit} точек привязки.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>The extra datum shift in {name} is not applied.</source>
   <translation>Дополнительный сдвиг датума из файла {name} не применяется.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>The datum “{datum}” is not known. Calibrate the map on Pulkovo 1942 or WGS 84.</source>
   <translation>Датум «{datum}» неизвестен. Привяжите карту в Pulkovo 1942 или WGS 84.</translation>
  </message>
  <message>
   <location filename="../core/formats/ozi_map.py" />
   <source>The projection “{name}” is not supported.</source>
   <translation>Проекция «{name}» не поддерживается.</translation>
  </message>
  <message>
   <location filename="../core/formats/pipeline_files.py" />
   <source>The triangulation file has {size:.0f} MB. PROJ reads 10 MB before version 9.2.1, and 100 MB since. For an older one, use a model of a smaller area.</source>
   <translation>Размер файла триангуляции — {size:.0f} МБ. До версии 9.2.1 PROJ читает не более 10 МБ, начиная с неё — 100 МБ. Для старой версии возьмите модель меньшей территории.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>Give the catalogue a name of up to {limit} characters. Slashes put it in folders, as in M-37/SK-42.</source>
   <translation>Дайте каталогу имя длиной до {limit} знаков. Косая черта помещает его в папки, например M-37/СК-42.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>There is no point bank at {path}.</source>
   <translation>Банка пунктов {path} нет.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>A point bank is a GeoPackage. Give it the extension .gpkg.</source>
   <translation>Банк пунктов — это GeoPackage. Дайте ему расширение .gpkg.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>The bank has no catalogue “{path}”. Its catalogues are: {names}.</source>
   <translation>В банке нет каталога «{path}». Его каталоги: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>In “{path}”, the field {field} of the point {point} is not a number.</source>
   <translation>В каталоге «{path}» поле {field} пункта {point} не является числом.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>The name “{path}” clashes with the catalogue “{other}”. Choose another.</source>
   <translation>Имя «{path}» конфликтует с каталогом «{other}». Выберите другое.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>A catalogue holds at most {limit} points. Split the points among several.</source>
   <translation>Каталог вмещает не более {limit} пунктов. Разделите пункты между несколькими каталогами.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>{path} is not a point bank. To start a new bank, give a file name that is not in use.</source>
   <translation>Файл {path} не является банком пунктов. Чтобы создать новый банк, укажите незанятое имя файла.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>{path} is being edited. Save or stop the edits, and try again.</source>
   <translation>Файл {path} сейчас редактируется. Сохраните или прекратите правку и повторите.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_bank.py" />
   <source>The point bank {path} cannot be read or changed, and is left as it was: {reason}.</source>
   <translation>Банк пунктов {path} не удаётся прочитать или изменить; он оставлен как был: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The limit is {limit} point masses.</source>
   <translation>Предельное число точечных масс — {limit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The table holds no point masses.</source>
   <translation>В таблице нет точечных масс.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>All masses lie at the Earth's centre. Check the units in the header.</source>
   <translation>Все массы лежат в центре Земли. Проверьте единицы в заголовке.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The row does not have the columns of the header.</source>
   <translation>Столбцы строки не соответствуют заголовку.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>The mass lies outside the Earth or outweighs it. Check the units in the header.</source>
   <translation>Масса лежит вне Земли или превышает массу Земли. Проверьте единицы в заголовке.</translation>
  </message>
  <message>
   <location filename="../core/formats/point_mass_table.py" />
   <source>Give the area as west, south, east and north, in degrees.</source>
   <translation>Задайте область в градусах: запад, юг, восток, север.</translation>
  </message>
  <message>
   <location filename="../core/formats/printable_page.py" />
   <source>A page to print holds at most {limit} rows. Save as a workbook.</source>
   <translation>Страница для печати вмещает не более {limit} строк. Сохраните как книгу Excel.</translation>
  </message>
  <message>
   <location filename="../core/formats/project_record.py" />
   <source>The entry “{key}” is missing, unknown or damaged.</source>
   <translation>Запись «{key}» отсутствует, неизвестна или повреждена.</translation>
  </message>
  <message>
   <location filename="../core/formats/records.py" />
   <source>Its format version is {version}; this release reads version {known}. Update the plugin.</source>
   <translation>Версия формата — {version}, а этот выпуск читает версию {known}. Обновите модуль.</translation>
  </message>
  <message>
   <location filename="../core/formats/reviewed_corners.py" />
   <source>Cannot use {path}. {reason} Review the scan again, or delete that file.</source>
   <translation>Не удаётся использовать {path}. {reason} Проверьте скан заново или удалите этот файл.</translation>
  </message>
  <message>
   <location filename="../core/formats/reviewed_corners.py" />
   <source>It does not hold the corners of a scan.</source>
   <translation>В нём нет углов скана.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>{path} is a folder. Give a file name.</source>
   <translation>{path} — папка. Укажите имя файла.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>The disk is full, or the result is too large for it. Free some space or choose another disk. Earlier files are unchanged.</source>
   <translation>Диск заполнен, или результат для него слишком велик. Освободите место или выберите другой диск. Прежние файлы не изменены.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>{path} is open in QGIS or in another program, so it cannot be replaced. Close it, remove its layer from the project, or choose another name. Earlier files are unchanged.</source>
   <translation>Файл {path} открыт в QGIS или в другой программе, поэтому его нельзя заменить. Закройте его, удалите его слой из проекта или выберите другое имя. Прежние файлы не изменены.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>Cannot read or write a file: {reason}</source>
   <translation>Не удаётся прочитать или записать файл: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>Cannot write to the folder {path}: {reason}. Choose another folder.</source>
   <translation>Не удаётся записать в папку {path}: {reason}. Выберите другую папку.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>{path} is marked read-only. Clear that mark, or choose another name.</source>
   <translation>Файл {path} помечен «только для чтения». Снимите эту пометку или выберите другое имя.</translation>
  </message>
  <message>
   <location filename="../core/formats/step_kinds.py" />
   <source>The step “{step}” cannot be stored in a file.</source>
   <translation>Шаг «{step}» нельзя сохранить в файл.</translation>
  </message>
  <message>
   <location filename="../core/formats/step_kinds.py" />
   <source>The step “{step}” is unknown. Update the plugin.</source>
   <translation>Шаг «{step}» неизвестен. Обновите модуль.</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>NE</source>
   <translation>СВ</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>SE</source>
   <translation>ЮВ</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>SW</source>
   <translation>ЮЗ</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>NW</source>
   <translation>СЗ</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Angles</source>
   <translation>Углы</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Computed increments</source>
   <translation>Приращения вычисленные</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Corrected increments</source>
   <translation>Приращения исправленные</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Point</source>
   <translation>Пункт</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>measured</source>
   <translation>измеренные</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>corrected</source>
   <translation>исправленные</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Directional angles</source>
   <translation>Дирекционные углы</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Quadrant bearings</source>
   <translation>Румбы</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Horizontal distances, m</source>
   <translation>Горизонтальные проложения, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Coordinates</source>
   <translation>Координаты</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Angular misclosure</source>
   <translation>Угловая невязка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>not checked</source>
   <translation>не контролируется</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Theoretical sum of the angles</source>
   <translation>Теоретическая сумма углов</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Linear misclosure</source>
   <translation>Линейная невязка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Relative misclosure</source>
   <translation>Относительная невязка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Length of the traverse</source>
   <translation>Длина хода</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Area, m²</source>
   <translation>Площадь, м²</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Height differences, m</source>
   <translation>Превышения, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>forward</source>
   <translation>прямые</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>backward</source>
   <translation>обратные</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>mean</source>
   <translation>средние</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Corrections, mm</source>
   <translation>Поправки, мм</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Corrected height differences, m</source>
   <translation>Исправленные превышения, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Heights, m</source>
   <translation>Отметки, м</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>mm</source>
   <translation>мм</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Misclosure</source>
   <translation>Невязка</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Theoretical sum of the differences</source>
   <translation>Теоретическая сумма превышений</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>Difference of the two runs, {start}–{end}</source>
   <translation>Расхождение прямого и обратного ходов, {start}–{end}</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>{value}, which EXCEEDS the limit {limit}</source>
   <translation>{value}, что ПРЕВЫШАЕТ допуск {limit}</translation>
  </message>
  <message>
   <location filename="../core/formats/survey_sheets.py" />
   <source>{value}, within the limit {limit}</source>
   <translation>{value} при допуске {limit}</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>tab</source>
   <translation>табуляция</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>semicolon</source>
   <translation>точка с запятой</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>vertical bar</source>
   <translation>вертикальная черта</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>two or more spaces</source>
   <translation>два и более пробела</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>space</source>
   <translation>пробел</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>comma</source>
   <translation>запятая</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>These lines hold values but begin with # or //, so they were skipped as comments: {lines}. If the mark is part of a name, put the name in quotation marks.</source>
   <translation>Эти строки содержат значения, но начинаются с # или //, поэтому пропущены как комментарии: {lines}. Если знак входит в название, возьмите название в кавычки.</translation>
  </message>
  <message>
   <location filename="../core/formats/table.py" />
   <source>Line {line} has an unclosed quotation mark, or is far too long.</source>
   <translation>В строке {line} не закрыта кавычка, или строка слишком длинная.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>The file {name} has {size:.0f} MB; the limit is {limit:.0f} MB.</source>
   <translation>Размер файла {name} — {size:.0f} МБ; предел — {limit:.0f} МБ.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>{name}, line {line}: not text in the encoding {encoding}. Save it as UTF-8.</source>
   <translation>{name}, строка {line}: это не текст в кодировке {encoding}. Сохраните файл в UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>“{text}” is not a number.</source>
   <translation>«{text}» — не число.</translation>
  </message>
  <message>
   <location filename="../core/formats/text.py" />
   <source>“{text}” is not a number of a possible size.</source>
   <translation>«{text}» — недопустимо большое число.</translation>
  </message>
  <message>
   <location filename="../core/formats/transformation_file.py" />
   <source>It is not a Pulkovo transformation file.</source>
   <translation>Это не файл преобразования Pulkovo.</translation>
  </message>
  <message>
   <location filename="../core/formats/transformation_file.py" />
   <source>Cannot read the transformation file {name}. {reason}</source>
   <translation>Не удаётся прочитать файл преобразования {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/triangulation_file.py" />
   <source>The triangulation changes only heights, not positions.</source>
   <translation>Триангуляция меняет только высоты, а не плановые координаты.</translation>
  </message>
  <message>
   <location filename="../core/formats/xml_elements.py" />
   <source>{name} is nested too deeply.</source>
   <translation>В файле {name} слишком глубокая вложенность.</translation>
  </message>
  <message>
   <location filename="../core/formats/xml_elements.py" />
   <source>{name} has XML entities or a DTD of its own. Remove them.</source>
   <translation>В файле {name} есть сущности XML или собственное DTD. Удалите их.</translation>
  </message>
  <message>
   <location filename="../core/formats/xml_elements.py" />
   <source>{name}, line {line}: this is not valid XML ({reason}).</source>
   <translation>{name}, строка {line}: некорректный XML ({reason}).</translation>
  </message>
  <message>
   <location filename="../core/gravity/corrector.py" />
   <source>This corrector needs at least {least} benchmarks; there are {count}.</source>
   <translation>Для этой поправки нужно реперов не менее {least}, а их {count}.</translation>
  </message>
  <message>
   <location filename="../core/gravity/corrector.py" />
   <source>There are {count} benchmarks; the limit is {limit}. Fit the area in parts.</source>
   <translation>Реперов: {count}, предел — {limit}. Обработайте район по частям.</translation>
  </message>
  <message>
   <location filename="../core/gravity/corrector.py" />
   <source>The benchmarks lie on one line. Add one to the side, or fit an offset.</source>
   <translation>Реперы лежат на одной прямой. Добавьте репер в стороне или выберите «Сдвиг».</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The height is missing, or is not between −12 km and 50 000 km.</source>
   <translation>Высота не задана или лежит вне диапазона от −12 км до 50 000 км.</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The transformation leads from “{start}” to “{end}”. Exactly one of the two must be the datum of the CRS, “{datum}”.</source>
   <translation>Преобразование ведёт из «{start}» в «{end}». Ровно один из них должен быть датумом СК — «{datum}».</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The CRS is on the geocentric end of the transformation. Choose one on “{datum}”, or leave the file out.</source>
   <translation>СК относится к геоцентрической стороне преобразования. Выберите СК на датуме «{datum}» или не указывайте файл.</translation>
  </message>
  <message>
   <location filename="../core/gravity/field.py" />
   <source>The transformation works in the plane and says nothing of heights. Give one with three or seven parameters.</source>
   <translation>Преобразование действует на плоскости и не определяет высот. Укажите преобразование с тремя или семью параметрами.</translation>
  </message>
  <message>
   <location filename="../core/gravity/gridded_field.py" />
   <source>The grid “{name}” has no value at this point.</source>
   <translation>В сетке «{name}» нет значения в этой точке.</translation>
  </message>
  <message>
   <location filename="../core/gravity/harmonics.py" />
   <source>GM = {mass} m³/s² and a radius of {radius} m are not the Earth's. Check the model and the units.</source>
   <translation>GM = {mass} м³/с² и радиус {radius} м не соответствуют Земле. Проверьте модель и единицы.</translation>
  </message>
  <message>
   <location filename="../core/gravity/harmonics.py" />
   <source>The degree {degree} is beyond the limit of {limit}. Set a maximum degree.</source>
   <translation>Степень {degree} выше предела {limit}. Задайте максимальную степень.</translation>
  </message>
  <message>
   <location filename="../core/gravity/lattice.py" />
   <source>The step must be above zero.</source>
   <translation>Шаг должен быть больше нуля.</translation>
  </message>
  <message>
   <location filename="../core/gravity/lattice.py" />
   <source>The raster would have {columns} by {rows} cells; the limit is {limit} in all. Take a larger step or a smaller extent.</source>
   <translation>Размер растра в ячейках составил бы {columns} × {rows}, а предел — всего {limit}. Увеличьте шаг или уменьшите охват.</translation>
  </message>
  <message>
   <location filename="../core/gravity/mass_fitting.py" />
   <source>Give one to {most} spacings, each from 0.5′ to 900′.</source>
   <translation>Задайте от одного до {most} шагов, каждый от 0,5′ до 900′.</translation>
  </message>
  <message>
   <location filename="../core/gravity/mass_fitting.py" />
   <source>The raster does not cover the extent. Choose an extent within it.</source>
   <translation>Растр не покрывает охват. Выберите охват в его пределах.</translation>
  </message>
  <message>
   <location filename="../core/gravity/mass_fitting.py" />
   <source>A layer would have over {limit} masses. Take a wider spacing or a smaller extent.</source>
   <translation>Число масс в слое превысило бы {limit}. Увеличьте шаг или уменьшите охват.</translation>
  </message>
  <message>
   <location filename="../core/gravity/models.py" />
   <source>{name} to degree {degree}</source>
   <translation>{name} до степени {degree}</translation>
  </message>
  <message>
   <location filename="../core/gravity/models.py" />
   <source>{name}, point masses: {count}</source>
   <translation>{name}, точечных масс: {count}</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>The territory holds too few points. Take a smaller step or a larger territory.</source>
   <translation>На территории слишком мало точек. Уменьшите шаг или увеличьте территорию.</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>The grid has no values at {count} points of the territory. Take a smaller one.</source>
   <translation>В сетке нет значений для части точек территории: {count}. Уменьшите территорию.</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>Gravity model</source>
   <translation>Модель ГПЗ</translation>
  </message>
  <message>
   <location filename="../core/gravity/orientation.py" />
   <source>The datum is defined by this shift.</source>
   <translation>Датум задаётся этим сдвигом.</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Quasigeoid height ζ, m</source>
   <translation>Высота квазигеоида ζ, м</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Deflection in the meridian ξ, ″</source>
   <translation>Уклонение в меридиане ξ, ″</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Deflection in the prime vertical η, ″</source>
   <translation>Уклонение в первом вертикале η, ″</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Gravity anomaly Δg, mGal</source>
   <translation>Аномалия силы тяжести Δg, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Gravity disturbance δg, mGal</source>
   <translation>Чистая аномалия δg, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Total deflection, ″</source>
   <translation>Полное уклонение, ″</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing potential T, m²/s²</source>
   <translation>Возмущающий потенциал T, м²/с²</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, radial, mGal</source>
   <translation>Возмущающее ускорение, по радиусу, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, north, mGal</source>
   <translation>Возмущающее ускорение, на север, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, east, mGal</source>
   <translation>Возмущающее ускорение, на восток, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, X, mGal</source>
   <translation>Возмущающее ускорение, X, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, Y, mGal</source>
   <translation>Возмущающее ускорение, Y, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Disturbing acceleration, Z, mGal</source>
   <translation>Возмущающее ускорение, Z, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/quantities.py" />
   <source>Bouguer anomaly, mGal</source>
   <translation>Аномалия Буге, мГал</translation>
  </message>
  <message>
   <location filename="../core/gravity/raster.py" />
   <source>Bouguer anomalies need a DEM.</source>
   <translation>Для аномалий Буге нужна ЦМР.</translation>
  </message>
  <message>
   <location filename="../core/gravity/raster.py" />
   <source>Means over trapezia need a geographic CRS.</source>
   <translation>Для средних по трапециям нужна географическая СК.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The extent with its cap must stay below {limit}° of latitude.</source>
   <translation>Охват вместе с зоной интегрирования не должен выходить за широту {limit}°.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The cap must span at least three cells. Take a wider cap or a smaller step.</source>
   <translation>Радиус зоны интегрирования должен быть не меньше трёх ячеек. Увеличьте радиус или уменьшите шаг.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The extent with its cap holds {count} cells; the limit is {limit}. Take a larger step, a smaller cap or a smaller extent.</source>
   <translation>Число ячеек в охвате вместе с зоной интегрирования — {count}, предел — {limit}. Увеличьте шаг либо уменьшите радиус зоны или охват.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The raster of anomalies has no values within the extent.</source>
   <translation>В растре аномалий нет значений в пределах охвата.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The DEM has no values within the extent.</source>
   <translation>В ЦМР нет значений в пределах охвата.</translation>
  </message>
  <message>
   <location filename="../core/gravity/regional.py" />
   <source>The anomaly {value} at latitude {latitude}°, longitude {longitude}° is impossible. Give anomalies in mGal, and mark gaps as no data.</source>
   <translation>Аномалия {value} на широте {latitude}° и долготе {longitude}° невозможна. Задайте аномалии в мГал, а пропуски пометьте как «нет данных».</translation>
  </message>
  <message>
   <location filename="../core/gravity/scattered.py" />
   <source>At least {least} stations in different places are needed; there are {count}.</source>
   <translation>Нужно не меньше {least} пунктов в разных местах, а их {count}.</translation>
  </message>
  <message>
   <location filename="../core/gravity/scattered.py" />
   <source>There are over {limit} stations. Grid the area in parts.</source>
   <translation>Пунктов больше {limit}. Постройте сетку по частям.</translation>
  </message>
  <message>
   <location filename="../core/gravity/terrain.py" />
   <source>The height {value} at latitude {latitude}°, longitude {longitude}° is impossible. Give a DEM in metres, and mark gaps as no data.</source>
   <translation>Высота {value} на широте {latitude}° и долготе {longitude}° невозможна. Задайте ЦМР в метрах, а пропуски пометьте как «нет данных».</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Normal heights</source>
   <translation>Нормальные высоты</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>A height system needs a unit, and a datum or a named surface.</source>
   <translation>Для системы высот нужны единица измерения и датум либо название отсчётной поверхности.</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Site heights</source>
   <translation>Высоты участка</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Ellipsoidal heights on {datum}</source>
   <translation>Геодезические высоты в {datum}</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>Z of unknown kind, from a layer on {datum}</source>
   <translation>Z неизвестного вида, из слоя в {datum}</translation>
  </message>
  <message>
   <location filename="../core/height_system.py" />
   <source>{heights}, in units of {unit:.7g} m</source>
   <translation>{heights}, в единицах по {unit:.7g} м</translation>
  </message>
  <message>
   <location filename="../core/heights/geoid.py" />
   <source>The geoid “{name}” is unknown. Update the plugin.</source>
   <translation>Геоид «{name}» неизвестен. Обновите модуль.</translation>
  </message>
  <message>
   <location filename="../core/heights/geoid.py" />
   <source>{name} geoid, NGA's {step}′ grid</source>
   <translation>Геоид {name}, сетка NGA с шагом {step}′</translation>
  </message>
  <message>
   <location filename="../core/heights/geoid.py" />
   <source>Some points lie outside the bundled EGM2008 grid, which covers 0–192° E and 30–84° N. There EGM2008 to degree 360 serves: it is good to a few decimetres, and to a metre or two in high mountains.</source>
   <translation>Часть точек лежит вне встроенной сетки EGM2008, которая покрывает 0–192° в. д. и 30–84° с. ш. Там применяется EGM2008 до степени 360: её точность — несколько дециметров, а в высоких горах — метр-два.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is kept. It stays in this system: {heights}.</source>
   <translation>Z не изменяется и остаётся в прежней системе: {heights}.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is kept as it is: nothing states what kind of height it is.</source>
   <translation>Z остаётся без изменений: нигде не указано, какая это высота.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is transformed as the third coordinate.</source>
   <translation>Z преобразуется как третья координата.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is converted: {source} → {target}.</source>
   <translation>Z пересчитывается: {source} → {target}.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>A geocentric Z is a coordinate, and cannot be kept. Choose another rule for Z.</source>
   <translation>Геоцентрическая Z — это координата, и сохранить её нельзя. Выберите другое правило для Z.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The transformation file converts heights itself. Leave the height grid empty.</source>
   <translation>Файл преобразования сам пересчитывает высоты. Оставьте сетку высот пустой.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Geocentric coordinates need a height: Z is taken as ellipsoidal.</source>
   <translation>Для геоцентрических координат нужна высота: Z считается геодезической высотой.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The point has no Z.</source>
   <translation>У точки нет Z.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The point has no height: {value} is a mark for a missing one.</source>
   <translation>У точки нет высоты: значение {value} обозначает её отсутствие.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The accuracy of the heights is unknown.</source>
   <translation>Точность высот неизвестна.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The conversion of heights is exact.</source>
   <translation>Пересчёт высот точный.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The heights are good to about {metres} m RMS.</source>
   <translation>СКП высот — около {metres} м.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The heights are ellipsoidal at both ends, so the height grid has no use. Leave it empty, or say which end has normal heights.</source>
   <translation>Исходные и целевые высоты геодезические, поэтому сетка высот не нужна. Оставьте её пустой или укажите, какие из высот нормальные.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is not changed, although the target states these heights: {heights}.</source>
   <translation>Z не изменяется, хотя для результата указана система высот: {heights}.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>Z is kept, and is not converted to the target's heights ({heights}), because the source does not state its own. Choose the heights of the source to convert them.</source>
   <translation>Z остаётся без изменений и не пересчитывается в целевую систему высот ({heights}), потому что исходная не указана. Для пересчёта выберите исходные высоты.</translation>
  </message>
  <message>
   <location filename="../core/heights/passage.py" />
   <source>The transformation was fitted in space, heights included, but Z is kept as it is, because nothing states what kind of height it is. To convert Z as the fit did, choose “Z is ellipsoidal”. For GNSS points to levelled heights, use “Calibrate a site”.</source>
   <translation>Преобразование подобрано в пространстве, с высотами, но Z оставлена как есть, поскольку неизвестно, какая это высота. Чтобы пересчитать Z так же, как при подборе, выберите «Z — геодезическая высота». Для перехода от ГНСС к нивелирным высотам используйте инструмент «Калибровать участок».</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>The geoid is taken for the zero surface of normal heights</source>
   <translation>Геоид принят за отсчётную поверхность нормальных высот</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Expect errors of a few decimetres until benchmarks are fitted. The EGM2008 grid meets the Baltic heights of Poland and Slovakia to 0.03 and 0.13 m, but it was not checked in Russia, where the errors of the levelling grow eastward. For centimetres, use “Fit a local quasigeoid” or a site calibration.</source>
   <translation>Без привязки к реперам возможны ошибки в несколько дециметров. Сетка EGM2008 согласуется с балтийскими высотами Польши и Словакии до 0,03 и 0,13 м, но не проверялась в России, где ошибки нивелирования растут к востоку. Для сантиметровой точности используйте инструмент «Подобрать локальный квазигеоид» или выполните калибровку участка.</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1977 heights</source>
   <translation>Балтийская система высот 1977 года</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>EGM2008 heights</source>
   <translation>Высоты над геоидом EGM2008</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>EGM96 heights</source>
   <translation>Высоты над геоидом EGM96</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1957 heights</source>
   <translation>Балтийская система высот 1957 года</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1986 heights</source>
   <translation>Балтийская система высот 1986 года</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1982 heights</source>
   <translation>Балтийская система высот 1982 года</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Caspian heights</source>
   <translation>Каспийская система высот</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Black Sea heights</source>
   <translation>Черноморская система высот</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>AIOC95 heights</source>
   <translation>Система высот AIOC95</translation>
  </message>
  <message>
   <location filename="../core/heights/systems.py" />
   <source>Baltic 1977 depths</source>
   <translation>Глубины в Балтийской системе 1977 года</translation>
  </message>
  <message>
   <location filename="../core/heights/tables.py" />
   <source>The height grid “{name}” cannot be saved with a transformation. Only a grid in degrees, on the datum of the ellipsoidal heights, can.</source>
   <translation>Сетку высот «{name}» нельзя сохранить вместе с преобразованием. Сохраняется только сетка в градусах, в датуме геодезических высот.</translation>
  </message>
  <message>
   <location filename="../core/heights/tables.py" />
   <source>The height grid “{name}” has over {limit} nodes, too many to be saved with a transformation. Cut it to your area first.</source>
   <translation>В сетке высот «{name}» больше {limit} узлов — слишком много, чтобы сохранить её вместе с преобразованием. Сначала обрежьте её по своему району.</translation>
  </message>
  <message>
   <location filename="../core/heights/tiles.py" />
   <source>The plugin's file {name} is missing or damaged. Install the plugin again.</source>
   <translation>Файл модуля {name} отсутствует или повреждён. Установите модуль заново.</translation>
  </message>
  <message>
   <location filename="../core/networks/adjustment.py" />
   <source>It is marked “ground”. Reduce the observations to the ellipsoid first.</source>
   <translation>Оно помечено как «ground». Сначала редуцируйте измерения на эллипсоид.</translation>
  </message>
  <message>
   <location filename="../core/networks/adjustment.py" />
   <source>The adjustment does not converge. These points move most: {points}. Check their observations for blunders, and correct or clear their approximate coordinates.</source>
   <translation>Уравнивание не сходится. Сильнее всего смещаются пункты: {points}. Проверьте их измерения на грубые ошибки, исправьте или удалите их приближённые координаты.</translation>
  </message>
  <message>
   <location filename="../core/networks/approximation.py" />
   <source>These points may be undetermined, or fit in two places: {points}. Add observations, or give the points approximate coordinates.</source>
   <translation>Эти пункты, возможно, не определяются или имеют два решения: {points}. Добавьте измерения или задайте пунктам приближённые координаты.</translation>
  </message>
  <message>
   <location filename="../core/networks/correlations.py" />
   <source>The label “{label}” is used more than once. Give each row its own.</source>
   <translation>Метка «{label}» встречается больше одного раза. Дайте каждой строке свою.</translation>
  </message>
  <message>
   <location filename="../core/networks/correlations.py" />
   <source>At most {count} observations may share one covariance matrix.</source>
   <translation>Одна ковариационная матрица может связывать не более {count} измерений.</translation>
  </message>
  <message>
   <location filename="../core/networks/correlations.py" />
   <source>Observation {row}: its covariance matrix is not positive definite. Check the order and the units of the variances and covariances.</source>
   <translation>Измерение {row}: его ковариационная матрица не является положительно определённой. Проверьте порядок и единицы дисперсий и ковариаций.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The datum points cannot hold the free network. Choose more, not in one line.</source>
   <translation>Опорные пункты не закрепляют свободную сеть. Выберите больше пунктов, не лежащих на одной прямой.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: nothing sets the place, orientation or scale of {points}. Give two fixed or datum points with coordinates, or one with an azimuth and a distance.</source>
   <translation>Сеть не определена: ничто не задаёт положение, ориентировку или масштаб для пунктов {points}. Задайте два пункта с ролью fixed или datum и с координатами либо один с азимутом и расстоянием.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: nothing sets the heights of {points}. Give one of them a height, and fix it.</source>
   <translation>Сеть не определена: ничто не задаёт высоты пунктов {points}. Задайте высоту одного из них и сделайте её исходной.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: nothing sets the shifts, rotations or scale of these groups: {names}. Give them fewer unknowns, or more points in common with the rest. One group, or the fixed points, must define the datum.</source>
   <translation>Сеть не определена: ничто не задаёт сдвиги, развороты или масштаб этих групп: {names}. Уменьшите число их неизвестных или добавьте общие пункты с остальной сетью. Систему отсчёта должны задавать одна группа или исходные пункты.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is undetermined: the observations do not fix these points: {points}.</source>
   <translation>Сеть не определена: измерения не определяют эти пункты: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>A position is lacking for: {points}. Each needs two ties that cross, such as a direction and a distance, or a vector; or fix more points.</source>
   <translation>Не хватает планового положения для пунктов: {points}. Каждому нужны две пересекающиеся связи, например направление и расстояние, либо вектор; можно также добавить исходные пункты.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>A height is lacking for: {points}. Each needs a height difference, a zenith angle or a vector that leads to a known height.</source>
   <translation>Не хватает высоты для пунктов: {points}. Каждому нужно превышение, зенитное расстояние или вектор, ведущие к известной высоте.</translation>
  </message>
  <message>
   <location filename="../core/networks/datum.py" />
   <source>The network is disconnected: no observation links these points to the rest: {points}. Check their names, add observations, or leave the points out.</source>
   <translation>Сеть несвязна: ни одно измерение не связывает эти пункты с остальными: {points}. Проверьте их названия, добавьте измерения или исключите эти пункты.</translation>
  </message>
  <message>
   <location filename="../core/networks/flattening.py" />
   <source>A geocentric vector or position can be reduced to the plane only if it has all three components and is correlated with no other.</source>
   <translation>Геоцентрический вектор или положение можно редуцировать на плоскость, только если заданы все три составляющие и нет корреляции с другими измерениями.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>An observed coordinate needs a “sigma”.</source>
   <translation>Для измеренной координаты нужно значение «sigma».</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>A network may have {points} points and {observations} observations.</source>
   <translation>В сети может быть до {points} пунктов и до {observations} измерений.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>There are no observations to adjust.</source>
   <translation>Нет измерений для уравнивания.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>No observation has these names in its field “group”: {names}.</source>
   <translation>Ни у одного измерения в поле «group» нет этих имён: {names}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>Observation {row}: {reason}</source>
   <translation>Измерение {row}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These names are used more than once: {points}. Give each point its own.</source>
   <translation>Эти названия повторяются: {points}. Дайте каждому пункту своё.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These points have impossible coordinates: {points}.</source>
   <translation>У этих пунктов недопустимые координаты: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These weighted points need coordinates, and their deviations in “sigma_x”, “sigma_y” or “sigma_h”: {points}.</source>
   <translation>Этим весовым пунктам нужны координаты и их СКП в полях «sigma_x», «sigma_y» или «sigma_h»: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>These fixed points have no coordinates: {points}.</source>
   <translation>У этих исходных пунктов нет координат: {points}.</translation>
  </message>
  <message>
   <location filename="../core/networks/network.py" />
   <source>One set has different directions between the same points: {points}. Give each setting of the circle its own value in the field “set”.</source>
   <translation>В одном приёме разные направления между одними и теми же пунктами: {points}. Задайте каждой установке лимба своё значение в поле «set».</translation>
  </message>
  <message>
   <location filename="../core/networks/space.py" />
   <source>These points lie outside the CRS or the quasigeoid: {points}. Check their coordinates and their observations. Beyond the bundled quasigeoid, give a height grid or ellipsoidal heights.</source>
   <translation>Эти пункты лежат за пределами СК или квазигеоида: {points}. Проверьте их координаты и измерения. За пределами встроенного квазигеоида задайте сетку высот или геодезические высоты.</translation>
  </message>
  <message>
   <location filename="../core/networks/space.py" />
   <source>These points have the same coordinates as a point that they sight: {points}. Correct the coordinates, or clear those of new points.</source>
   <translation>Координаты этих пунктов совпадают с координатами наблюдаемого с них пункта: {points}. Исправьте координаты или удалите их у определяемых пунктов.</translation>
  </message>
  <message>
   <location filename="../core/networks/start.py" />
   <source>The heights of these points may be undetermined, or fit in two places: {points}. Add a height difference or a zenith angle, or give them approximate heights.</source>
   <translation>Высоты этих пунктов, возможно, не определены или имеют два решения: {points}. Добавьте превышение или зенитное расстояние либо задайте приближённые высоты.</translation>
  </message>
  <message>
   <location filename="../core/operation.py" />
   <source>The step “{second}” cannot follow “{first}”.</source>
   <translation>Шаг «{second}» не может следовать за шагом «{first}».</translation>
  </message>
  <message>
   <location filename="../core/operation.py" />
   <source>Point {number} ({x}, {y}): {reason}</source>
   <translation>Точка {number} ({x}, {y}): {reason}</translation>
  </message>
  <message>
   <location filename="../core/operation.py" />
   <source>The latitude is beyond 90° or the longitude beyond 360°. The two may be swapped, or the coordinates may be metres: check the source CRS.</source>
   <translation>Широта больше 90° или долгота больше 360°. Возможно, они перепутаны или координаты заданы в метрах: проверьте исходную СК.</translation>
  </message>
  <message>
   <location filename="../core/optional.py" />
   <source>This tool needs the Python package {package}. Install it and restart QGIS: on Debian or Ubuntu, apt install python3-{package}; on Windows, choose python3-{package} in the OSGeo4W installer; elsewhere, pip install {package} with the Python of QGIS.</source>
   <translation>Этому инструменту нужен пакет Python {package}. Установите его и перезапустите QGIS: в Debian или Ubuntu — apt install python3-{package}; в Windows выберите python3-{package} в установщике OSGeo4W; в других системах — pip install {package} в том Python, который использует QGIS.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>“{text}” is taken as {name}. If you mean {others}, write that name in full.</source>
   <translation>«{text}» понято как {name}. Если имеется в виду {others}, напишите это название полностью.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>“{text}” can mean several systems or zones. Name one of them: {names}.</source>
   <translation>«{text}» может означать несколько систем или зон. Укажите одну из них: {names}.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>No built-in system is called “{text}”. The nearest names are: {names}.</source>
   <translation>Встроенной системы с названием «{text}» нет. Ближайшие названия: {names}.</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>There is no built-in key for “{text}”. If you have the key, add it with “Define a local system” or “Import local systems”.</source>
   <translation>Для «{text}» нет встроенного ключа. Если ключ у вас есть, добавьте его инструментом «Задать местную систему» или «Импорт местных систем».</translation>
  </message>
  <message>
   <location filename="../core/projection/key_names.py" />
   <source>“{text}” is not a CRS that QGIS knows, nor the name of a local system such as “MSK-50 zone 2”. “Find a coordinate system” lists the names.</source>
   <translation>«{text}» — не система координат, известная QGIS, и не название местной системы вроде «МСК-50 зона 2». Названия перечисляет инструмент «Найти систему координат».</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>“{name}” is not a local system with a transverse Mercator key.</source>
   <translation>«{name}» не является местной системой с ключом в поперечной проекции Меркатора.</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Datum</source>
   <translation>Датум</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Central meridian</source>
   <translation>Осевой меридиан</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Latitude of origin</source>
   <translation>Широта начала координат</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Scale</source>
   <translation>Масштаб</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>False northing, m</source>
   <translation>Смещение на север, м</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>False easting, m</source>
   <translation>Смещение на восток, м</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Rotation of the axes, clockwise</source>
   <translation>Поворот осей по часовой стрелке</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Origin: X (north), m</source>
   <translation>Начало: X (север), м</translation>
  </message>
  <message>
   <location filename="../core/projection/keys.py" />
   <source>Origin: Y (east), m</source>
   <translation>Начало: Y (восток), м</translation>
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
   <translation>Ключ из другого списка расходится с ним на {0} м.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>The lists name it as a system on SK-95, but give it the shift of SK-42.</source>
   <translation>В списках она названа системой от СК-95, но параметры перехода даны для СК-42.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Other lists give the false northings {0} and {1}.</source>
   <translation>В других списках смещение на север равно {0} и {1}.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Its shift to WGS 84 is not the state set.</source>
   <translation>Его параметры перехода к WGS 84 отличаются от государственных.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>Built into Pulkovo, from unofficial public lists</source>
   <translation>Встроен в Pulkovo, из неофициальных открытых списков</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>The key of {name} is that of the EPSG registry, EPSG:{code}.</source>
   <translation>Ключ системы {name} взят из реестра EPSG, EPSG:{code}.</translation>
  </message>
  <message>
   <location filename="../core/projection/regional.py" />
   <source>The key of {name} is unofficial: it comes from public lists (lists that give it: {copies}). Test it on a control point with “Check a key” before you rely on it.</source>
   <translation>Ключ системы {name} неофициальный: он взят из открытых списков (списков с таким ключом: {copies}). Прежде чем полагаться на него, проверьте его по контрольному пункту инструментом «Проверить ключ».</translation>
  </message>
  <message>
   <location filename="../core/projection/zones.py" />
   <source>There is no {width}° zone {number}: they run from 1 to {last}.</source>
   <translation>Нет зоны {number} шириной {width}°: номера идут от 1 до {last}.</translation>
  </message>
  <message>
   <location filename="../core/projection/zones.py" />
   <source>Zones are 6° or 3° wide, not {width}°.</source>
   <translation>Ширина зоны — 6° или 3°, а не {width}°.</translation>
  </message>
  <message>
   <location filename="../core/routes.py" />
   <source>The source and the target of the transformation are the same CRS, and QGIS does not transform within one CRS. Apply it with “Transform layer”.</source>
   <translation>Исходная и целевая СК преобразования совпадают, а в таком случае QGIS ничего не преобразует. Примените его инструментом «Пересчитать слой».</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>The points of {name} disagree by up to {pixels:.0f} pixels, most of all point {number}. Check them and the file's projection.</source>
   <translation>Расхождение точек в файле {name} достигает {pixels:.0f} пикс., наибольшее — у точки {number}. Проверьте точки и проекцию файла.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>The points of {name} give a mirror image. Check their coordinates.</source>
   <translation>Точки файла {name} дают зеркальное изображение. Проверьте их координаты.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>Calibration file</source>
   <translation>Файл привязки</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>{name} is for an image of {stated} pixels, and this one has {actual}. Choose the scan that it was made for.</source>
   <translation>Файл {name} создан для изображения {stated} пикс., а у этого размер {actual}. Выберите скан, для которого он создан.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>{name} is for {stated} pixels. The image is taken as resized to {actual}.</source>
   <translation>Файл {name} создан для размера {stated} пикс. Принято, что размер изображения изменён на {actual}.</translation>
  </message>
  <message>
   <location filename="../core/scans/calibration.py" />
   <source>The points of {name} lie on one line. Add a point away from it.</source>
   <translation>Точки файла {name} лежат на одной прямой. Добавьте точку в стороне от неё.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>The scan is stitched from several passes, with a step of up to {step:.1f} mm at a seam. The parts on its two sides are placed separately.</source>
   <translation>Скан сшит из нескольких частей, сдвиг на шве достигает {step:.1f} мм. Части по обе стороны шва привязаны раздельно.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>The seam's exact place is not visible, so a strip {width:.0f} mm wide along it may be off by that step.</source>
   <translation>Точное положение шва не видно, поэтому полоса шириной {width:.0f} мм вдоль него может быть смещена на величину этого сдвига.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>{percent:.0f}% of the sheet's lines lie up to {largest:.1f} mm from where the fit puts them. The scan may be stitched, creased or torn there. Check the result, or scan the sheet again.</source>
   <translation>{percent:.0f}% линий листа отклоняются от привязки на величину до {largest:.1f} мм. Возможно, там скан сшит, помят или порван. Проверьте результат или отсканируйте лист заново.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>The grid was not found in a large part of the sheet, so the stated residual does not hold there. Check the result.</source>
   <translation>На значительной части листа сетка не найдена, и указанное расхождение к этой части не относится. Проверьте результат.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>No frame with the shape of {name} was found. The name may be wrong, a side may be missing, or the image may be no map sheet. Check the name, or give the corners. For a part of a sheet, join the parts in an image editor first, or give a calibration file.</source>
   <translation>Рамка формы листа {name} не найдена. Возможно, неверна номенклатура, нет одной из сторон или на изображении не лист карты. Проверьте номенклатуру или задайте углы. Если на скане часть листа, сначала соедините части в графическом редакторе или укажите файл привязки.</translation>
  </message>
  <message>
   <location filename="../core/scans/checks.py" />
   <source>A side of the inner frame is missing or unclear. Give the corners by hand.</source>
   <translation>Одна из сторон внутренней рамки отсутствует или нечёткая. Задайте углы вручную.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The corners do not have the shape of {name}. Give them in the order north-west, north-east, south-east, south-west, and check the name.</source>
   <translation>Углы не соответствуют форме листа {name}. Задайте их по порядку: северо-западный, северо-восточный, юго-восточный, юго-западный — и проверьте номенклатуру.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The grid in the scan does not fit {name} with these corners. Check both.</source>
   <translation>Сетка на скане не соответствует листу {name} с этими углами. Проверьте номенклатуру и углы.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The corners fit the shape of {name} poorly. Check them and the name.</source>
   <translation>Углы плохо согласуются с формой листа {name}. Проверьте их и номенклатуру.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The scan fits several sheets: {names}. Give the scale or the full name.</source>
   <translation>Скану соответствуют несколько листов: {names}. Укажите масштаб или полную номенклатуру.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The scan shows only about {percent}% of {name}, and that part is placed. To join it to the rest, put the scans of all the parts in one folder and make a mosaic.</source>
   <translation>На скане только около {percent}% листа {name}; эта часть привязана. Чтобы соединить её с остальными, поместите сканы всех частей в одну папку и постройте мозаику.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The frame is trimmed off, so the sheet is placed by its grid, and the name {name} is confirmed only roughly. Compare the result with another map.</source>
   <translation>Рамка обрезана, поэтому лист привязан по сетке, а номенклатура {name} подтверждена лишь приблизительно. Сравните результат с другой картой.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>Nothing in the frame or the grid shows which side is north. Check the preview.</source>
   <translation>Ни рамка, ни сетка не показывают, где север. Проверьте контрольное изображение.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>The grid in the scan is not that of {name}. Check the name and the scale. If the sheet has an unusual grid, give its step, or give the corners by hand.</source>
   <translation>Сетка на скане не соответствует листу {name}. Проверьте номенклатуру и масштаб. Если у листа нестандартная сетка, укажите её шаг или задайте углы вручную.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>All square plans look alike, so nothing confirms the name {name} or which side is north. Compare the coordinates in the preview with those printed at the corners.</source>
   <translation>Все квадратные планшеты выглядят одинаково, поэтому ничто не подтверждает ни номенклатуру {name}, ни положение севера. Сравните координаты на контрольном изображении с подписанными в углах.</translation>
  </message>
  <message>
   <location filename="../core/scans/detection.py" />
   <source>No grid confirms the name {name}, and the sheets of one row share a frame. Check the name against the one printed on the sheet.</source>
   <translation>Номенклатура {name} не подтверждена сеткой, а рамки листов одного ряда одинаковы. Сверьте её с напечатанной на листе.</translation>
  </message>
  <message>
   <location filename="../core/scans/layout.py" />
   <source>The frame of {name} does not fit a sheet of paper at 1:{scale}. Check the bounds and the scale.</source>
   <translation>Рамка листа {name} в масштабе 1:{scale} не помещается на бумаге. Проверьте границы и масштаб.</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Given corners and the grid</source>
   <translation>Заданные углы и сетка</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Given corners</source>
   <translation>Заданные углы</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Frame and grid</source>
   <translation>Рамка и сетка</translation>
  </message>
  <message>
   <location filename="../core/scans/placement.py" />
   <source>Frame alone</source>
   <translation>Только рамка</translation>
  </message>
  <message>
   <location filename="../core/scans/target.py" />
   <source>The target CRS tears the sheet apart. Choose another one.</source>
   <translation>Целевая СК разрывает лист. Выберите другую.</translation>
  </message>
  <message>
   <location filename="../core/scans/target.py" />
   <source>The image has {width} × {height} pixels; the limit is {limit} million.</source>
   <translation>Размер изображения — {width} × {height} пикс., предел — {limit} млн.</translation>
  </message>
  <message>
   <location filename="../core/sheets/bounded.py" />
   <source>These bounds give no frame that can be printed at this scale. Their order is south, north, west, east.</source>
   <translation>Эти границы не дают рамки, которую можно напечатать в этом масштабе. Их порядок: юг, север, запад, восток.</translation>
  </message>
  <message>
   <location filename="../core/sheets/bounded.py" />
   <source>Give the bounds as four angles: south; north; west; east.</source>
   <translation>Задайте границы четырьмя угловыми величинами: юг; север; запад; восток.</translation>
  </message>
  <message>
   <location filename="../core/sheets/cover.py" />
   <source>That makes {count} sheets at {scale}, and the limit is {limit}. Choose a smaller area or a smaller scale.</source>
   <translation>Число листов масштаба {scale} составит {count}, а предел — {limit}. Выберите меньшую территорию или более мелкий масштаб.</translation>
  </message>
  <message>
   <location filename="../core/sheets/grid.py" />
   <source>The step must be positive, and the overlap strip from 0° to 2°.</source>
   <translation>Шаг должен быть положительным, а полоса перекрытия — от 0° до 2°.</translation>
  </message>
  <message>
   <location filename="../core/sheets/grid.py" />
   <source>The grid of {name} would be too dense. Its step must be at least {step} m.</source>
   <translation>Сетка листа {name} вышла бы слишком густой. Её шаг должен быть не менее {step} м.</translation>
  </message>
  <message>
   <location filename="../core/sheets/magnetic.py" />
   <source>The magnetic model IGRF-14 covers the years {first} to {last}.</source>
   <translation>Магнитная модель IGRF-14 охватывает годы с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/magnetic.py" />
   <source>Declination is defined only for latitudes between the poles.</source>
   <translation>Склонение определено только для широт между полюсами.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>“{text}” is read as {taken}. It could also mean {others}.</source>
   <translation>«{text}» прочитано как {taken}. Другие возможные прочтения: {others}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>“{text}” is not the name of a sheet. {reason}</source>
   <translation>«{text}» — не номенклатура листа. {reason}</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>On a training map, У stands in place of the row. Find the row from the latitude that is printed at the corners, and type its letter instead of У: K is 40–44°, L is 44–48°, M is 48–52°, N is 52–56° and O is 56–60°.</source>
   <translation>На учебной карте вместо буквы ряда стоит У. Определите ряд по широте, подписанной в углах рамки, и введите его букву вместо У: K — 40–44°, L — 44–48°, M — 48–52°, N — 52–56°, O — 56–60°.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>The polar cap Z has no columns and is not divided.</source>
   <translation>Полярный лист Z не имеет колонн и не делится.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>It is written as a sheet at {found}, not at {scale}.</source>
   <translation>Так записывают лист масштаба {found}, а не {scale}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>There is no column “{part}”: columns run from 1 to 60.</source>
   <translation>Колонны «{part}» нет: колонны идут от 1 до 60.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>There is no row “{part}”: rows run from A to V, and Z is the polar cap.</source>
   <translation>Ряда «{part}» нет: ряды идут от A до V, а Z — полярный лист.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>There is no sheet “{part}” at {scale}: they run from {first} to {last}.</source>
   <translation>В масштабе {scale} нет листа «{part}»: листы идут от {first} до {last}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>The sheets {names} cannot be joined: they must touch side to side and fill a rectangle, as P-47-9,10 does.</source>
   <translation>Листы {names} нельзя объединить: они должны примыкать сторонами и заполнять прямоугольник, как P-47-9,10.</translation>
  </message>
  <message>
   <location filename="../core/sheets/names.py" />
   <source>Write a row, a column and the divisions, as in N-37, N-37-VIII or N-37-27-В-в-3.</source>
   <translation>Укажите ряд, колонну и деления, например N-37, N-37-VIII или N-37-27-В-в-3.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plan_patterns.py" />
   <source>The pattern has no letter or numeral for {value}. Use digits.</source>
   <translation>В шаблоне нет буквы или римской цифры для числа {value}. Используйте цифры.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plan_patterns.py" />
   <source>Write the pattern with up to eight fields in braces, as in {example}.</source>
   <translation>Запишите шаблон с полями в фигурных скобках, не более восьми, например {example}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plan_patterns.py" />
   <source>The pattern's field “{field}” cannot be used for plans of {side} m. The fields are x, y, row, column, number and part, with the side of a square that holds whole plans, as in row2000 or part1000/250.</source>
   <translation>Поле шаблона «{field}» не подходит для планшетов со стороной {side} м. Допустимы поля x, y, row, column, number и part со стороной квадрата, вмещающего целое число планшетов, например row2000 или part1000/250.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>This numbering counts sheets from a corner. Give the north-western corner of the first sheet, and the number of sheets in a row.</source>
   <translation>В этой нумерации листы отсчитываются от угла. Укажите северо-западный угол первого листа и число листов в ряду.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>The corner of the first sheet must lie on whole kilometres.</source>
   <translation>Координаты угла первого листа должны быть кратны километру.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>The pattern gives several plans at {scale} one name. Add a field that tells them apart, such as {example}.</source>
   <translation>По этому шаблону несколько планшетов масштаба {scale} получают одну номенклатуру. Добавьте поле, которое их различает, например {example}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>The plan at X {x:.0f}, Y {y:.0f} lies outside the numbered area. Check the corner of the first sheet and the number of sheets in a row.</source>
   <translation>Планшет с углом X {x:.0f}, Y {y:.0f} лежит вне пронумерованной области. Проверьте угол первого листа и число листов в ряду.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>Give the scale of the plans that the pattern names.</source>
   <translation>Укажите масштаб планшетов, для которых задан шаблон.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>“{text}” is not the name of a plan in the chosen numbering, whose names look like {example}. Write letters in Cyrillic or as numbers.</source>
   <translation>«{text}» не является номенклатурой планшета в выбранной нумерации, где она выглядит как {example}. Пишите буквы кириллицей или заменяйте их числами.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>These names keep only the last digits of the kilometres. As the corner of the first sheet, give any point within 50 km of the plans.</source>
   <translation>В такой номенклатуре остаются только последние цифры километров. В качестве угла первого листа укажите любую точку не далее 50 км от планшетов.</translation>
  </message>
  <message>
   <location filename="../core/sheets/plans.py" />
   <source>There are no square plans at the scale “{text}”. The scales are: {scales}.</source>
   <translation>Планшетов прямоугольной разграфки в масштабе «{text}» нет. Возможные масштабы: {scales}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/scales.py" />
   <source>There are no sheets at the scale “{text}”. The scales are: {scales}.</source>
   <translation>Листов масштаба «{text}» нет. Возможные масштабы: {scales}.</translation>
  </message>
  <message>
   <location filename="../core/sheets/sheet.py" />
   <source>There is no such sheet.</source>
   <translation>Такого листа нет.</translation>
  </message>
  <message>
   <location filename="../core/sheets/sheet.py" />
   <source>The polar cap Z lies in no Gauss-Krüger zone.</source>
   <translation>Полярный лист Z не относится ни к одной зоне Гаусса-Крюгера.</translation>
  </message>
  <message>
   <location filename="../core/step.py" />
   <source>{step}, reversed</source>
   <translation>{step}, в обратную сторону</translation>
  </message>
  <message>
   <location filename="../core/step.py" />
   <source>The point is outside the area of “{step}”.</source>
   <translation>Точка лежит вне области действия шага «{step}».</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>The plane transformation cannot be inverted.</source>
   <translation>Преобразование на плоскости необратимо.</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Origin in the source (north, east), m</source>
   <translation>Начало в исходной системе (север, восток), м</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Origin in the target (north, east), m</source>
   <translation>Начало в целевой системе (север, восток), м</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Plane similarity</source>
   <translation>Подобие на плоскости</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Turn of bearings</source>
   <translation>Поворот направлений</translation>
  </message>
  <message>
   <location filename="../core/steps/affine.py" />
   <source>Matrix by rows, easting first</source>
   <translation>Матрица по строкам, сначала ордината</translation>
  </message>
  <message>
   <location filename="../core/steps/differential.py" />
   <source>PROJ has no differential form: pipelines hold the exact Helmert steps instead.</source>
   <translation>В PROJ нет дифференциальных формул: вместо них в конвейер записываются строгие преобразования Гельмерта.</translation>
  </message>
  <message>
   <location filename="../core/steps/differential.py" />
   <source>Differential form of {links}</source>
   <translation>Дифференциальные формулы: {links}</translation>
  </message>
  <message>
   <location filename="../core/steps/differential.py" />
   <source>The differential form holds only to 89° of latitude. Use the exact method.</source>
   <translation>Дифференциальные формулы применимы только до широты 89°. Используйте метод «Точный».</translation>
  </message>
  <message>
   <location filename="../core/steps/file_step.py" />
   <source>PROJ needs a file for the step “{step}”. “Export transformation” writes the pipeline together with that file.</source>
   <translation>Для шага «{step}» PROJ нужен файл. «Экспорт преобразования» записывает конвейер вместе с этим файлом.</translation>
  </message>
  <message>
   <location filename="../core/steps/file_step.py" />
   <source>PROJ cannot open {path}. Choose a path without #, commas and semicolons.</source>
   <translation>PROJ не может открыть {path}. Выберите путь без знака #, запятых и точек с запятой.</translation>
  </message>
  <message>
   <location filename="../core/steps/folds.py" />
   <source>{number} (vertices {0}, {1}, {2}, near {3:.8g}, {4:.8g})</source>
   <translation>{number} (вершины {0}, {1}, {2}, около {3:.8g}, {4:.8g})</translation>
  </message>
  <message>
   <location filename="../core/steps/folds.py" />
   <source>Triangles that fold over: {count}. The transformation cannot be undone there, and one of their vertices is probably wrong. Counted from 0, they are: {names}.</source>
   <translation>Вывернутых треугольников: {count}. В них преобразование необратимо, и одна из их вершин, вероятно, ошибочна. Их номера, считая от 0: {names}.</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>PROJ cannot run “{text}”.</source>
   <translation>PROJ не может выполнить «{text}».</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>“{text}” is not the PROJ string of one projection.</source>
   <translation>«{text}» не является строкой PROJ одной проекции.</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>Geodetic to plane, by PROJ</source>
   <translation>Из геодезических в плоские, через PROJ</translation>
  </message>
  <message>
   <location filename="../core/steps/foreign_projection.py" />
   <source>Plane to geodetic, by PROJ</source>
   <translation>Из плоских в геодезические, через PROJ</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>Geodetic to geocentric</source>
   <translation>Из геодезических в геоцентрические</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>Geocentric to geodetic</source>
   <translation>Из геоцентрических в геодезические</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>The point lies deep inside the Earth, so these are not geocentric metres. Check the source CRS.</source>
   <translation>Точка лежит глубоко внутри Земли, значит, это не геоцентрические координаты в метрах. Проверьте исходную СК.</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>Ellipsoid</source>
   <translation>Эллипсоид</translation>
  </message>
  <message>
   <location filename="../core/steps/geocentric.py" />
   <source>{name} (a = {axis} m, 1/f = {flattening})</source>
   <translation>{name} (a = {axis} м, 1/f = {flattening})</translation>
  </message>
  <message>
   <location filename="../core/steps/geodetic_offset.py" />
   <source>Shift of latitude and longitude</source>
   <translation>Сдвиг широты и долготы</translation>
  </message>
  <message>
   <location filename="../core/steps/geoid_heights.py" />
   <source>A height grid needs positive steps, and two rows and columns.</source>
   <translation>У сетки высот должны быть положительные шаги и не менее двух строк и столбцов.</translation>
  </message>
  <message>
   <location filename="../core/steps/geoid_heights.py" />
   <source>Ellipsoidal to normal heights</source>
   <translation>Из геодезических высот в нормальные</translation>
  </message>
  <message>
   <location filename="../core/steps/geoid_heights.py" />
   <source>The point is outside the height grid “{name}”, or in a gap of it.</source>
   <translation>Точка лежит вне сетки высот «{name}» или в её пропуске.</translation>
  </message>
  <message>
   <location filename="../core/steps/grid_shift.py" />
   <source>The bounds, steps or shifts of a grid are impossible.</source>
   <translation>Границы, шаги или сдвиги сетки недопустимы.</translation>
  </message>
  <message>
   <location filename="../core/steps/grid_shift.py" />
   <source>Subgrids</source>
   <translation>Вложенные сетки</translation>
  </message>
  <message>
   <location filename="../core/steps/grid_shift.py" />
   <source>Extent</source>
   <translation>Охват</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Normal to ellipsoidal heights</source>
   <translation>Из нормальных высот в геодезические</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>PROJ can convert heights only by a grid on the heights' own datum.</source>
   <translation>PROJ пересчитывает высоты только по сетке на датуме самих высот.</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>The unit of heights cannot be zero.</source>
   <translation>Единица высот не может быть нулевой.</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Offset, m</source>
   <translation>Сдвиг, м</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Unit, m</source>
   <translation>Единица, м</translation>
  </message>
  <message>
   <location filename="../core/steps/heights.py" />
   <source>Zero level and unit of heights</source>
   <translation>Начало отсчёта и единица высот</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>The seven parameters must be finite numbers: shifts in metres, rotations in arcseconds and the scale's difference from 1 in parts per million.</source>
   <translation>Семь параметров должны быть конечными числами: сдвиги в метрах, повороты в угловых секундах, отличие масштаба от 1 в миллионных долях.</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>Give three shifts, or seven parameters (ΔX ΔY ΔZ ωx ωy ωz m), or for Molodensky-Badekas those seven and X Y Z of the centre of rotation. Numbers found: {count}.</source>
   <translation>Задайте три сдвига или семь параметров (ΔX ΔY ΔZ ωx ωy ωz m), а для метода Молоденского — Бадекаса эти семь и X Y Z центра вращения. Найдено чисел: {count}.</translation>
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
   <translation>Эпоха</translation>
  </message>
  <message>
   <location filename="../core/steps/helmert.py" />
   <source>{target} → {source} (the parameters of {source} → {target}, inverted)</source>
   <translation>{target} → {source} (обращённые параметры {source} → {target})</translation>
  </message>
  <message>
   <location filename="../core/steps/horizontal_helmert.py" />
   <source>Positions are computed at a height of {height:.0f} m. Z is not changed.</source>
   <translation>Плановые координаты вычисляются на высоте {height:.0f} м. Z не меняется.</translation>
  </message>
  <message>
   <location filename="../core/steps/inclined_plane.py" />
   <source>Origin, north and east</source>
   <translation>Начало, север и восток</translation>
  </message>
  <message>
   <location filename="../core/steps/inclined_plane.py" />
   <source>Inclined plane</source>
   <translation>Наклонная плоскость</translation>
  </message>
  <message>
   <location filename="../core/steps/inclined_plane.py" />
   <source>Height offset</source>
   <translation>Сдвиг по высоте</translation>
  </message>
  <message>
   <location filename="../core/steps/model_heights.py" />
   <source>A global model misses local detail and the offset of the height datum. For centimetres, fit a local quasigeoid to benchmarks.</source>
   <translation>Глобальная модель не учитывает местных деталей и сдвига системы высот. Для сантиметровой точности подберите локальный квазигеоид по реперам.</translation>
  </message>
  <message>
   <location filename="../core/steps/motion.py" />
   <source>Epoch {start} → {end}</source>
   <translation>Эпоха {start} → {end}</translation>
  </message>
  <message>
   <location filename="../core/steps/motion.py" />
   <source>Velocity X, Y, Z, m a year</source>
   <translation>Скорость X, Y, Z, м/год</translation>
  </message>
  <message>
   <location filename="../core/steps/motion.py" />
   <source>The station's own velocity</source>
   <translation>Собственная скорость станции</translation>
  </message>
  <message>
   <location filename="../core/steps/partial.py" />
   <source>Change of position, with Z kept</source>
   <translation>Преобразование планового положения без изменения Z</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>A transverse Mercator projection needs finite parameters, a scale near 1 and a latitude of origin within 90°.</source>
   <translation>Для поперечной проекции Меркатора нужны конечные параметры, масштаб около 1 и широта начала координат не более 90°.</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>Geodetic to transverse Mercator plane</source>
   <translation>Из геодезических на плоскость поперечной проекции Меркатора</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>Transverse Mercator plane to geodetic</source>
   <translation>С плоскости поперечной проекции Меркатора в геодезические</translation>
  </message>
  <message>
   <location filename="../core/steps/transverse_mercator.py" />
   <source>The point is more than 3900 km from the central meridian {meridian}. Check the CRS and its zone.</source>
   <translation>Точка удалена от осевого меридиана {meridian} более чем на 3900 км. Проверьте СК и её зону.</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>The triangles do not fit the vertices, or the vertices do not fit the CRS.</source>
   <translation>Треугольники не соответствуют вершинам, или вершины не соответствуют СК.</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>Points</source>
   <translation>Пункты</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>Triangles</source>
   <translation>Треугольники</translation>
  </message>
  <message>
   <location filename="../core/steps/triangulation.py" />
   <source>The point is outside the triangulation, which is never extrapolated. Fit it to common points that surround the work.</source>
   <translation>Точка лежит вне триангуляции, за пределы которой экстраполяция не выполняется. Постройте её по общим пунктам, окружающим район работ.</translation>
  </message>
  <message>
   <location filename="../core/steps/unreferenced.py" />
   <source>Coordinates without a CRS, taken as geocentric</source>
   <translation>Координаты без СК, принятые за геоцентрические</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>The working boundary has no polygon.</source>
   <translation>В рабочей границе нет ни одного полигона.</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>Working boundary</source>
   <translation>Рабочая граница</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>The point is outside the working boundary of the digital model, where the model is not reliable. Build a model for this area.</source>
   <translation>Точка лежит вне рабочей границы цифровой модели, где модель ненадёжна. Постройте модель для этого района.</translation>
  </message>
  <message>
   <location filename="../core/steps/working_boundary.py" />
   <source>The model has a working boundary, which PROJ and other programs cannot keep to. There it also acts beyond the boundary, where it is less reliable.</source>
   <translation>У модели есть рабочая граница, которую PROJ и другие программы соблюдать не умеют. В них модель действует и за границей, где она менее надёжна.</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Index</source>
   <translation>Индекс</translation>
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
   <translation>Класс</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Quasigeoid height</source>
   <translation>Высота квазигеоида</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Geocentric X</source>
   <translation>Геоцентрическая X</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Geocentric Y</source>
   <translation>Геоцентрическая Y</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Geocentric Z</source>
   <translation>Геоцентрическая Z</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Velocity along X, m a year</source>
   <translation>Скорость по X, м/год</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Velocity along Y, m a year</source>
   <translation>Скорость по Y, м/год</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Velocity along Z, m a year</source>
   <translation>Скорость по Z, м/год</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>RMS error in plan, m</source>
   <translation>СКП в плане, м</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>RMS error in height, m</source>
   <translation>СКП по высоте, м</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Sheet of 1:200 000</source>
   <translation>Лист 1:200 000</translation>
  </message>
  <message>
   <location filename="../core/survey/bank_points.py" />
   <source>Note</source>
   <translation>Примечание</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Theodolite traverse</source>
   <translation>Теодолитный ход</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>2nd grade</source>
   <translation>Полигонометрия 2-го разряда</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>1st grade</source>
   <translation>Полигонометрия 1-го разряда</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>4th class</source>
   <translation>Полигонометрия 4-го класса</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Technical levelling</source>
   <translation>Техническое нивелирование</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class IV</source>
   <translation>IV класс</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class III</source>
   <translation>III класс</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class II</source>
   <translation>II класс</translation>
  </message>
  <message>
   <location filename="../core/survey/classes.py" />
   <source>Class I</source>
   <translation>I класс</translation>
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
   <translation>Точный (Карни)</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Schreiber</source>
   <translation>Способ Шрейбера</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Gauss mid-latitude</source>
   <translation>Способ Гаусса со средними аргументами</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Runge-Kutta-Merson</source>
   <translation>Метод Рунге-Кутты-Мерсона</translation>
  </message>
  <message>
   <location filename="../core/survey/geodesics.py" />
   <source>Runge-Kutta-England</source>
   <translation>Метод Рунге-Кутты-Ингленда</translation>
  </message>
  <message>
   <location filename="../core/survey/levelling.py" />
   <source>The section {start}–{end} needs two points, a length and a height difference.</source>
   <translation>Для секции {start}–{end} нужны две точки, длина и превышение.</translation>
  </message>
  <message>
   <location filename="../core/survey/levelling.py" />
   <source>A line begins at {name}, which has no height. Give it one.</source>
   <translation>Ход начинается с пункта {name}, у которого нет высоты. Задайте её.</translation>
  </message>
  <message>
   <location filename="../core/survey/levelling.py" />
   <source>The line passes {name} twice. Split it there, or use “Adjust network”.</source>
   <translation>Ход дважды проходит через {name}. Разделите его в этой точке или воспользуйтесь инструментом «Уравнять сеть».</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Exact</source>
   <translation>Точный</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Class 1 formulas</source>
   <translation>Формулы 1 класса</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Class 2 formulas</source>
   <translation>Формулы 2 класса</translation>
  </message>
  <message>
   <location filename="../core/survey/reductions.py" />
   <source>Class 3–4 formulas</source>
   <translation>Формулы 3–4 классов</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>The distance does not fit the heights of its ends.</source>
   <translation>Расстояние не согласуется с высотами концов линии.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>A point has no height, which is needed to reduce from or to the ground.</source>
   <translation>У пункта нет высоты, а она нужна для редуцирования с земной поверхности или на неё.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>A point has an impossible height.</source>
   <translation>У пункта недопустимая высота.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>Two of the points have the same coordinates.</source>
   <translation>У двух пунктов одинаковые координаты.</translation>
  </message>
  <message>
   <location filename="../core/survey/surfaces.py" />
   <source>Reductions to and from the plane need points in a Gauss-Krüger or other transverse Mercator CRS, in metres. Transform the points first.</source>
   <translation>Для редуцирования на плоскость и с плоскости пункты должны быть в проекции Гаусса-Крюгера или другой поперечной проекции Меркатора, в метрах. Сначала преобразуйте пункты.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>{name} has an angle, but no point from which it is turned. Add that point in the row above, with its coordinates or with the bearing that leads from it.</source>
   <translation>На пункте {name} есть угол, но нет пункта, от которого он измерен. Добавьте этот пункт строкой выше, с его координатами или с дирекционным углом от него.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The point {name} already has other coordinates.</source>
   <translation>У пункта {name} уже есть другие координаты.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>A traverse needs at least two points.</source>
   <translation>В ходе должно быть не менее двух точек.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The traverse begins at {name}, which has no coordinates. Give its x and y.</source>
   <translation>Ход начинается с пункта {name}, у которого нет координат. Задайте его x и y.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The side from {name} to the next point needs a distance above zero.</source>
   <translation>Для стороны от {name} до следующей точки нужна длина больше нуля.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The station {name} has no angle.</source>
   <translation>На станции {name} нет угла.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>{name} has given coordinates or a given bearing, but lies inside the traverse. Clear them, split the traverse there, or use “Adjust network”.</source>
   <translation>У пункта {name} заданы координаты или дирекционный угол, но он лежит внутри хода. Удалите их, разделите ход в этой точке или воспользуйтесь инструментом «Уравнять сеть».</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>The traverse passes {name} twice. Split it there, or use “Adjust network”.</source>
   <translation>Ход дважды проходит через {name}. Разделите его в этой точке или воспользуйтесь инструментом «Уравнять сеть».</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>{first} and {second} have the same coordinates, and so give no bearing.</source>
   <translation>У пунктов {first} и {second} одинаковые координаты, поэтому они не задают дирекционный угол.</translation>
  </message>
  <message>
   <location filename="../core/survey/traverses.py" />
   <source>Nothing orients the traverse. Give the bearing of its first side, or put a known point that is sighted from its first station in the row above.</source>
   <translation>Ход не ориентирован. Задайте дирекционный угол первой стороны или добавьте строкой выше исходный пункт, на который визировали с первой станции.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Spherical trigonometry</source>
   <translation>Сферическая тригонометрия</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Legendre's theorem</source>
   <translation>Теорема Лежандра</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Additaments</source>
   <translation>Способ аддитаментов</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>The angles do not make a triangle. Give two or three of them, in degrees.</source>
   <translation>Углы не образуют треугольника. Задайте два или три угла в градусах.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>The sides do not make a triangle: one is too long for the other two.</source>
   <translation>Стороны не образуют треугольник: одна не короче суммы двух других.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Too few sides are known: a triangle needs one side and its angles, or three sides. A side passes between triangles that name the same two points.</source>
   <translation>Известно слишком мало сторон: треугольнику нужны одна сторона и углы либо три стороны. Сторона передаётся между треугольниками, в которых названы те же два пункта.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>The corners of a triangle must be different points.</source>
   <translation>Вершины треугольника должны быть разными пунктами.</translation>
  </message>
  <message>
   <location filename="../core/survey/triangles.py" />
   <source>Each side, given or found, must be from 1 mm to 1000 km long.</source>
   <translation>Длина каждой стороны, заданной или вычисленной, должна быть от 1 мм до 1000 км.</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>The projection is on the ellipsoid “{other}”, but the datum “{datum}” is on “{own}”. Make the projection with the datum's ellipsoid.</source>
   <translation>Проекция задана на эллипсоиде «{other}», а система «{datum}» — на эллипсоиде «{own}». Задайте проекцию на эллипсоиде этой системы.</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>Plane without a datum</source>
   <translation>Плоскость без датума</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>“{name}” is not tied to the Earth. Set the layer's CRS, or give a transformation file fitted to common points.</source>
   <translation>Система «{name}» не привязана к Земле. Задайте СК слоя или файл преобразования, подобранного по общим пунктам.</translation>
  </message>
  <message>
   <location filename="../core/system.py" />
   <source>No link is known between the heights “{source}” and “{target}”. Give a height grid or a site calibration, or choose never to change Z.</source>
   <translation>Связь между системами высот «{source}» и «{target}» неизвестна. Укажите сетку высот или калибровку участка либо выберите «Никогда не менять Z».</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>Both ends of the transformation have the same CRS, so it is applied forward, as it was made. To undo it, choose the direction “Backward”.</source>
   <translation>Исходная и целевая СК преобразования совпадают, поэтому оно применяется в прямом направлении, как было создано. Для возврата выберите направление «Обратное».</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>The steps of the transformation do not fit its two CRSs.</source>
   <translation>Шаги преобразования не соответствуют двум его СК.</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>The transformation was fitted to geocentric coordinates without a CRS, so it needs all three of them. Choose “Z is ellipsoidal”.</source>
   <translation>Преобразование подобрано по геоцентрическим координатам без СК, поэтому ему нужны все три координаты. Выберите «Z — геодезическая высота».</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>The transformation leads from “{start}” to “{end}”, but the job is from “{source}” to “{target}”. Choose CRSs on its datums, or another file.</source>
   <translation>Преобразование задаёт переход от «{start}» к «{end}», а требуется от «{source}» к «{target}». Выберите СК на его датумах или другой файл.</translation>
  </message>
  <message>
   <location filename="../core/transformation.py" />
   <source>Both ends of the transformation are on “{datum}”, so the CRSs do not tell which way to apply it. Choose the direction.</source>
   <translation>Обе системы преобразования заданы на датуме «{datum}», поэтому по СК нельзя понять, в какую сторону его применять. Выберите направление.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/bank/catalogues.py" />
   <source>Point banks (*.gpkg)</source>
   <translation>Банки пунктов (*.gpkg)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/bank/catalogues.py" />
   <source>This deletes for good: {names}. Points in all: {count}.</source>
   <translation>Будет удалено безвозвратно: {names}. Всего пунктов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>Compare the known transformations and those in your library, and choose one</source>
   <translation>Сравнить известные преобразования и преобразования из вашей библиотеки и выбрать одно</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>Datum transformations</source>
   <translation>Преобразования датума</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>Distances are taken at latitude {0:.3f}°, longitude {1:.3f}°.</source>
   <translation>Расхождения вычислены для широты {0:.3f}°, долготы {1:.3f}°.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choice_list.py" />
   <source>No transformation is known between these datums at this place.</source>
   <translation>Для этого места не известно ни одного преобразования между этими датумами.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Code</source>
   <translation>Код</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Accuracy, m</source>
   <translation>Точность, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>From the default, m</source>
   <translation>Расхождение, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Area of use</source>
   <translation>Область применения</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Remark</source>
   <translation>Примечание</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>Used by default</source>
   <translation>Применяется по умолчанию</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/choices.py" />
   <source>From your library.</source>
   <translation>Из вашей библиотеки.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/derived.py" />
   <source>The CRS “{name}” is not supported. Use one in degrees from Greenwich, a projected one or a geocentric one in metres.</source>
   <translation>СК «{name}» не поддерживается. Используйте СК в градусах от Гринвича, плоскую или геоцентрическую в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/extents.py" />
   <source>Sheet {sheet}, bounded by the meridians and parallels of {datum}.</source>
   <translation>Лист {sheet}, ограниченный меридианами и параллелями датума {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>It is not a grid of horizontal shifts in PROJ's GeoTIFF form, which has the type HORIZONTAL_OFFSET and bands for the latitude and the longitude.</source>
   <translation>Это не сетка плановых поправок в формате GeoTIFF для PROJ: у такой сетки тип HORIZONTAL_OFFSET и каналы для широты и долготы.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>The grid has more than {count} nodes.</source>
   <translation>В сетке больше {count} узлов.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>Some nodes of the grid have no value.</source>
   <translation>В некоторых узлах сетки нет значений.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/grid_files.py" />
   <source>The GeoTIFF file is damaged, or its grid is not a regular one.</source>
   <translation>Файл GeoTIFF повреждён, или его сетка нерегулярна.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/heights.py" />
   <source>{grid} (the grid's file is not found)</source>
   <translation>{grid} (файл сетки не найден)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>Only Z is converted. The field “{name}” still holds the old heights.</source>
   <translation>Пересчитывается только Z. В поле «{name}» остаются прежние высоты.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>The layer has no Z, and the heights in its field “{name}” are not converted. Use “Convert heights” on that field.</source>
   <translation>В слое нет Z, а высоты в его поле «{name}» не пересчитываются. Примените к этому полю инструмент «Пересчитать высоты».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>The heights in a drawing are not converted, because its labels would no longer match them. To convert Z, write the drawing to a GeoPackage with “Transform layer”.</source>
   <translation>Высоты в чертеже не пересчитываются, потому что подписи перестали бы им соответствовать. Чтобы пересчитать Z, запишите чертёж в GeoPackage инструментом «Пересчитать слой».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/kept_heights.py" />
   <source>The values of the cells are not converted. If this raster is a DEM, convert its heights with “Convert heights of a raster”.</source>
   <translation>Значения ячеек не пересчитываются. Если этот растр — ЦМР, пересчитайте его высоты инструментом «Пересчитать высоты растра».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>It is not a MapInfo line, a PROJ string or WKT.</source>
   <translation>Это не строка MapInfo, не строка PROJ и не WKT.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>The PROJ parameter “{text}” is unknown or repeated.</source>
   <translation>Параметр PROJ «{text}» неизвестен или повторяется.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>The PROJ string names no ellipsoid.</source>
   <translation>В строке PROJ не указан эллипсоид.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>The key's ellipsoid is not that of {datum}.</source>
   <translation>Эллипсоид ключа не совпадает с эллипсоидом {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>“{name}” is not a projected CRS.</source>
   <translation>«{name}» не является плоской СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_files.py" />
   <source>A PROJ string cannot hold a rotated key. Choose another format.</source>
   <translation>Ключ с поворотом нельзя записать строкой PROJ. Выберите другой формат.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Find an MSK or a zone of SK-63 by its name or its region</source>
   <translation>Найти МСК или зону СК-63 по названию или региону</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Find a coordinate system</source>
   <translation>Найти систему координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>MSK-50, Moscow Oblast, Kazan, SK-63 W…</source>
   <translation>МСК-50, Московская область, Казань, СК-63 W…</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Region</source>
   <translation>Регион</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>Check a key</source>
   <translation>Проверить ключ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>in doubt</source>
   <translation>под сомнением</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/key_search.py" />
   <source>No built-in system matches the search.</source>
   <translation>Ни одна встроенная система не подходит под запрос.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>“{text}” is neither a file nor the name of a transformation in your library. The library has: {names}.</source>
   <translation>«{text}» — не файл и не название преобразования из вашей библиотеки. В библиотеке есть: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Keep in the library under this name</source>
   <translation>Сохранить в библиотеке под названием</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Tools then offer the transformation for these two systems.</source>
   <translation>После этого инструменты будут предлагать преобразование для этих двух систем.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Comment for the library</source>
   <translation>Комментарий для библиотеки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>The transformation is kept in the library as “{name}”.</source>
   <translation>Преобразование сохранено в библиотеке под названием «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/library.py" />
   <source>Your library has transformations for these systems: {names}. To use one, give its name as the transformation file.</source>
   <translation>В вашей библиотеке есть преобразования для этих систем: {names}. Чтобы применить одно из них, укажите его название вместо файла преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/local_systems.py" />
   <source>Cannot read the sources of the local systems from {path}. {reason}</source>
   <translation>Не удаётся прочитать источники местных систем из {path}. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/local_systems.py" />
   <source>The notes on where your local systems came from were damaged, and have been set aside as {path}. The systems themselves still work. To restore the notes, import your lists of keys again.</source>
   <translation>Записи об источниках ваших местных систем повреждены и отложены в файл {path}. Сами системы по-прежнему работают. Чтобы восстановить записи, снова импортируйте ваши списки ключей.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/local_systems.py" />
   <source>Cannot use QGIS's database of user CRSs, {path}. Check that it is writable.</source>
   <translation>База пользовательских СК QGIS недоступна: {path}. Проверьте, разрешена ли запись в неё.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/lookup.py" />
   <source>“{name}” cannot be written as a CRS.</source>
   <translation>«{name}» нельзя записать в виде СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>Several of your local systems are called “{text}”: {names}. Give the code.</source>
   <translation>Название «{text}» носят несколько ваших местных систем: {names}. Укажите код.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>The key of {name} is in doubt. {reason}</source>
   <translation>Ключ системы {name} вызывает сомнения. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>Your own local system “{name}” is used instead of the built-in key of that name.</source>
   <translation>Вместо встроенного ключа с этим названием использована ваша местная система «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/named.py" />
   <source>The two disagree by about {metres:.3f} m.</source>
   <translation>Они расходятся примерно на {metres:.3f} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/needed_heights.py" />
   <source>The layer's CRS states “{own}”, but the heights are used as “{needed}”. If the CRS is right, run “Convert heights” first.</source>
   <translation>В системе координат слоя указано «{own}», но высоты используются как «{needed}». Если система координат верна, сначала выполните «Пересчитать высоты».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/needed_heights.py" />
   <source>The layer has “{own}”. They are used as “{needed}”, without a conversion.</source>
   <translation>Высоты слоя: «{own}». Они используются как «{needed}», без пересчёта.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/needed_heights.py" />
   <source>The layer has “{own}”. For the computation they are converted to “{needed}”.</source>
   <translation>Высоты слоя: «{own}». Для вычислений они пересчитаны в «{needed}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Transformation files (*.pulkovo.json *.json)</source>
   <translation>Файлы преобразований (*.pulkovo.json *.json)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Source CRS, if not the layer's own</source>
   <translation>Исходная СК, если отличается от СК слоя</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Transformation file</source>
   <translation>Файл преобразования</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>A file, or a name from your library. It is used instead of the state parameters, in whichever direction fits the CRSs.</source>
   <translation>Файл или название из вашей библиотеки. Применяется вместо государственных параметров, в том направлении, которое подходит к системам координат.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>As the CRSs imply</source>
   <translation>Определить по СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Forward</source>
   <translation>Прямое</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Backward</source>
   <translation>Обратное</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Direction of the file</source>
   <translation>Направление применения файла</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Parameter set</source>
   <translation>Набор параметров</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Datum transformation</source>
   <translation>Преобразование датума</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>A code such as EPSG:1331, as “Compare datum transformations” lists them.</source>
   <translation>Код вида EPSG:1331 из списка инструмента «Сравнить преобразования датума».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Seven parameters: ΔX ΔY ΔZ (m), ωx ωy ωz (″), m (ppm)</source>
   <translation>Семь параметров: ΔX ΔY ΔZ (м), ωx ωy ωz (″), m (ppm)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>From the source datum to the target datum. Three shifts alone will do. For Molodensky-Badekas, add X, Y and Z of the centre of rotation.</source>
   <translation>От исходного датума к целевому. Достаточно и трёх сдвигов. Для метода Молоденского — Бадекаса добавьте X, Y и Z центра вращения.</translation>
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
   <translation>Правило знаков углов поворота</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Method</source>
   <translation>Метод</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Differential form</source>
   <translation>Дифференциальные формулы</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Source CRS</source>
   <translation>Исходная СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Target CRS</source>
   <translation>Целевая СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Choose only one of a transformation file, typed parameters, a parameter set and a datum transformation's code.</source>
   <translation>Выберите что-то одно: файл преобразования, введённые параметры, набор параметров или код преобразования датума.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>Typed by the user</source>
   <translation>Введено пользователем</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>The alternative parameter set is for SK-95, and neither CRS is on it.</source>
   <translation>Альтернативный набор параметров предназначен для СК-95, но ни одна из двух СК на ней не основана.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/operations.py" />
   <source>The registry has a regional transformation that claims to be more accurate: {link}. If your data lie in that area, you can give its code in “{label}”.</source>
   <translation>В реестре есть региональное преобразование с более высокой заявленной точностью: {link}. Если ваши данные лежат на этой территории, его код можно указать в поле «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>As the CRS or the layer states</source>
   <translation>Как указано в системе координат или слое</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Ellipsoidal heights on the CRS's datum</source>
   <translation>Геодезические высоты над эллипсоидом СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>GNSS receivers give ellipsoidal heights; phones and drones usually give EGM96 ones.</source>
   <translation>Приёмники ГНСС дают геодезические высоты; телефоны и дроны обычно дают высоты над EGM96.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Source heights</source>
   <translation>Исходные высоты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Target heights</source>
   <translation>Целевые высоты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Keep Z, unless both the source and the target state their heights</source>
   <translation>Сохранять Z, если система высот не указана и у исходной, и у целевой системы</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Z is ellipsoidal, unless other heights are stated</source>
   <translation>Z — геодезическая высота, если не указано иное</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Never change Z</source>
   <translation>Никогда не менять Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>What to do with Z</source>
   <translation>Что делать с Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>A raster of the quasigeoid, such as a fitted one. It turns ellipsoidal heights into normal ones, or back, in place of the bundled EGM2008.</source>
   <translation>Растр квазигеоида, например построенного по реперам. По нему геодезические высоты пересчитываются в нормальные и обратно вместо встроенной EGM2008.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Height grid</source>
   <translation>Сетка высот</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>Nothing states what kind of height Z is now. Choose it in “{label}”.</source>
   <translation>Нигде не указано, в какой системе высот задана Z. Выберите её в параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>The input has no Z, so there are no heights to convert.</source>
   <translation>В исходных данных нет Z, поэтому высоты не пересчитываются.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/passages.py" />
   <source>“{name}” has no ellipsoid. Choose other heights in “{label}”.</source>
   <translation>У «{name}» нет эллипсоида. Выберите другие высоты в параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/places.py" />
   <source>Without a CRS it is read as longitude, latitude.</source>
   <translation>Без СК читается как долгота, широта.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/places.py" />
   <source>The rough place is not on the Earth. Click it on a map that has a CRS.</source>
   <translation>Примерное место не лежит на Земле. Укажите его на карте, у которой есть СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} and the northing {northing} look swapped: surveyors' X is the northing, but a geometry holds the easting first. Swap X and Y.</source>
   <translation>Похоже, ордината {easting} и абсцисса {northing} перепутаны: в геодезии X направлен на север, а в геометрии первой идёт восточная координата. Поменяйте X и Y местами.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} has no zone number. It fits {crs}.</source>
   <translation>В ординате {easting} нет номера зоны. Ей соответствует {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} has a zone number. It fits {crs}.</source>
   <translation>В ординате {easting} есть номер зоны. Ей соответствует {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} is of another zone. It fits {crs}.</source>
   <translation>Ордината {easting} относится к другой зоне. Ей соответствует {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} belongs to {crs}. Choose that zone, or run “Split layer by zone” if the layer mixes zones.</source>
   <translation>Ордината {easting} относится к системе {crs}. Выберите эту зону или, если в слое смешаны зоны, запустите «Разделить слой по зонам».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>Latitude {latitude:.2f}°, longitude {longitude:.2f}° is far outside the area of use of {name}. Check the CRS: local coordinates may be labelled as state ones. The stated accuracy does not hold there.</source>
   <translation>Точка с широтой {latitude:.2f}° и долготой {longitude:.2f}° лежит далеко за областью применения {name}. Проверьте СК: возможно, местные координаты обозначены как государственные. Указанная точность там не обеспечивается.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The data lie farther from the common points of the transformation than those lie from one another, so its stated accuracy does not hold. Check that it is the right file, or fit one to points round the data.</source>
   <translation>Данные удалены от общих пунктов преобразования больше, чем те друг от друга, поэтому заявленная точность не обеспечена. Проверьте, тот ли это файл, или подберите преобразование по пунктам вокруг данных.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>Its Z of {value} is a mark for a missing height. Such marks are not converted, here or in any other feature.</source>
   <translation>Значение Z {value} обозначает отсутствие высоты. Такие значения не пересчитываются ни здесь, ни в других объектах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>The easting {easting} is outside the zone of {crs}.</source>
   <translation>Ордината {easting} лежит вне зоны системы {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>Accept eastings outside the zone</source>
   <translation>Допускать ординаты вне зоны</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>For a zone that is extended on purpose, over 500 km from its meridian.</source>
   <translation>Для зоны, намеренно расширенной более чем на 500 км от осевого меридиана.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/plausibility.py" />
   <source>{problem} If the zone is extended on purpose, switch on “{label}”.</source>
   <translation>{problem} Если зона расширена намеренно, включите «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>no CRS</source>
   <translation>без СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>Custom CRS</source>
   <translation>Пользовательская СК</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>The CRS names no datum, and none is assumed for it.</source>
   <translation>В СК не указан датум, и никакой датум ей не приписывается.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>“{text}” is not a CRS that QGIS knows.</source>
   <translation>СК «{text}» неизвестна QGIS.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/resolving.py" />
   <source>The CRS “{name}” is not supported. Use one in degrees, a projected one or a geocentric one in metres.</source>
   <translation>Система координат «{name}» не поддерживается. Используйте систему в градусах, проекцию или геоцентрическую систему в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/zone_choice.py" />
   <source>The eastings begin with {zone}, so the coordinates are taken in {name}.</source>
   <translation>Ординаты начинаются с {zone}, поэтому координаты приняты в системе {name}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/crs/zone_choice.py" />
   <source>No zone was named, so {name} is taken: its central meridian is nearest to the data. Official zones follow the borders of districts, so check it against your documents.</source>
   <translation>Зона не указана, поэтому взята {name}: её осевой меридиан ближе всего к данным. Официальные зоны следуют границам районов, поэтому сверьте её со своими документами.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>These points are paired by index, but their names differ: {names}. Check them.</source>
   <translation>Эти пункты сопоставлены по индексу, но их названия различаются: {names}. Проверьте их.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>The points are paired by the order of rows, but these names stand in different rows of the two layers: {names}. Check the order, or pair by name.</source>
   <translation>Пункты сопоставлены по порядку строк, но эти имена стоят в двух слоях в разных строках: {names}. Проверьте порядок или сопоставляйте по именам.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Unmatched names: {count} ({names}).</source>
   <translation>Имён без пары: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Duplicate names, which cannot be matched: {count} ({names}).</source>
   <translation>Повторяющихся имён, которые нельзя сопоставить: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Duplicate points, each used once: {count} ({names}).</source>
   <translation>Повторяющихся пунктов, взятых по одному разу: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Features without a name: {count} ({names}).</source>
   <translation>Объектов без имени: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>Features that are not single points: {count} ({names}).</source>
   <translation>Объектов, не являющихся одиночными точками: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>These names look alike but differ in alphabet (Cyrillic or Latin), case, spacing or leading zeros, and are not matched: {names}. Make them equal if they should be.</source>
   <translation>Эти имена похожи, но различаются алфавитом (кириллица или латиница), регистром, пробелами или ведущими нулями и не сопоставлены: {names}. Если это одни и те же пункты, запишите имена одинаково.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>By name</source>
   <translation>По именам</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>By the order of rows</source>
   <translation>По порядку строк</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>To pair points by the order of rows, both layers need as many rows: “{source}” has {first}, and “{target}” has {second}.</source>
   <translation>Для сопоставления по порядку строк в обоих слоях должно быть поровну строк: в «{source}» их {first}, а в «{target}» — {second}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairing.py" />
   <source>“{text}” is none of “plan”, “height” and “both”.</source>
   <translation>«{text}» — не «план», не «высота» и не «оба».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points in the source system</source>
   <translation>Пункты в исходной системе</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Their name field</source>
   <translation>Поле названий</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>The same points in the target system</source>
   <translation>Те же пункты в целевой системе</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points to exclude</source>
   <translation>Исключаемые пункты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Names, separated by semicolons.</source>
   <translation>Названия через точку с запятой.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A field of the source points. Anything but empty, 0, “false” or “no” means yes.</source>
   <translation>Поле слоя пунктов в исходной системе. Любое значение, кроме пустого, 0, «false», «no» или «нет», означает «да».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of excluded points</source>
   <translation>Поле исключённых пунктов</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of check points</source>
   <translation>Поле контрольных пунктов</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Pair the points</source>
   <translation>Сопоставлять пункты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A field of the source points. A point twice as accurate has 4 times the weight.</source>
   <translation>Поле слоя пунктов в исходной системе. У вдвое более точного пункта вес в 4 раза больше.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of weights</source>
   <translation>Поле весов</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Centre numbers of the source</source>
   <translation>Номера центров в исходной системе</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Centre numbers of the target</source>
   <translation>Номера центров в целевой системе</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>GNSS points that the site's list does not have, and that are not used: {names}.</source>
   <translation>Точки ГНСС, которых нет в каталоге участка и которые не используются: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Both layers are from a point bank, and are paired by index and centre number.</source>
   <translation>Оба слоя взяты из банка пунктов и сопоставлены по индексу и номеру центра.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Too few common points: no name occurs in both “{source}” and “{target}”. Check the layers and their name fields.</source>
   <translation>Слишком мало общих пунктов: в «{source}» и «{target}» нет одинаковых имён. Проверьте слои и их поля названий.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A layer of points, or a table in a text file or a workbook.</source>
   <translation>Точечный слой либо таблица в текстовом файле или книге.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>GNSS points</source>
   <translation>Пункты ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>CRS of the GNSS points, if not the layer's own</source>
   <translation>СК пунктов ГНСС, если она не задана в слое</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>The same points on the site</source>
   <translation>Те же пункты в системе участка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>For example, MSK-50 zone 2. Leave it empty for a site grid whose key is unknown.</source>
   <translation>Например, МСК-50 зона 2. Для условной системы с неизвестным ключом оставьте пустым.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>CRS of the site, if not the layer's own</source>
   <translation>СК участка, если она не задана в слое</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points that serve for plan only</source>
   <translation>Пункты только для плана</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Points that serve for height only</source>
   <translation>Пункты только для высоты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Name field of the GNSS points</source>
   <translation>Поле названий точек ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Name field of the site points</source>
   <translation>Поле названий пунктов участка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>A field of the GNSS points that holds “plan”, “height” or “both”.</source>
   <translation>Поле пунктов ГНСС со значениями «план», «высота» или «оба».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of what each point serves for</source>
   <translation>Поле назначения пункта</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of ellipsoidal heights, instead of Z</source>
   <translation>Поле геодезических высот, вместо Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>Field of site heights, instead of Z</source>
   <translation>Поле высот участка вместо Z</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>The table “{name}” has no coordinates that can be read. Use a layer of points, or a text file or workbook with columns such as X and Y, or latitude and longitude.</source>
   <translation>В таблице «{name}» нет координат, которые можно прочитать. Возьмите точечный слой либо текстовый файл или книгу со столбцами X и Y или широтой и долготой.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>“{layer}”: the names of the points are read from the field “{field}”.</source>
   <translation>«{layer}»: названия пунктов взяты из поля «{field}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/pairs.py" />
   <source>These names in “{label}” are not among the common points: {names}.</source>
   <translation>Этих имён из «{label}» нет среди общих пунктов: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Common points used: {used}. Check points: {checks}. Excluded: {excluded}.</source>
   <translation>Использовано общих пунктов: {used}. Контрольных: {checks}. Исключено: {excluded}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Error of unit weight σ₀: {metres} m.</source>
   <translation>СКП единицы веса σ₀: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the misclosures in plan: {metres} m.</source>
   <translation>СКП по невязкам в плане: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the residuals in plan: {metres} m.</source>
   <translation>СКП по остаточным расхождениям в плане: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the check points in plan: {metres} m.</source>
   <translation>СКП контрольных пунктов в плане: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A position is flagged if its error exceeds {metres} m.</source>
   <translation>Плановое положение отмечается как ошибочное, если погрешность больше {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A point is flagged if its residual north or east exceeds {metres} m.</source>
   <translation>Пункт отмечается как ошибочный, если расхождение на север или на восток больше {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the residuals in height: {metres} m.</source>
   <translation>СКП по остаточным расхождениям высот: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS of the check points in height: {metres} m.</source>
   <translation>СКП контрольных пунктов по высоте: {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A height is flagged if its error exceeds {metres} m.</source>
   <translation>Высота отмечается как ошибочная, если погрешность больше {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Points on the edge of the model, which have no misclosure: {count}.</source>
   <translation>Пунктов на краю модели, для которых нет невязки: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Heights are left out of the fit, and the transformation keeps Z.</source>
   <translation>Высоты не участвуют в подборе, и преобразование не меняет Z.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Heights are fitted too, but the layers do not state what kind they are. The transformation leaves Z alone unless you choose “Z is ellipsoidal”.</source>
   <translation>Высоты тоже участвуют в подборе, но в слоях не указано, какие они. Преобразование не меняет Z, пока не выбрано «Z — геодезическая высота».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Parameter</source>
   <translation>Параметр</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Value</source>
   <translation>Значение</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Standard error</source>
   <translation>СКП</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>On a small area the geocentric parameters are strongly correlated. Use them only as a whole set, and only in that area. The topocentric parameters show how the two systems really differ.</source>
   <translation>На малой территории геоцентрические параметры сильно коррелированы. Применяйте их только полным набором и только на этой территории. Действительное различие двух систем показывают топоцентрические параметры.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Misclosures</source>
   <translation>Невязки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Residuals</source>
   <translation>Остаточные расхождения</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A misclosure is a point's target position minus the position given by a model that is built without this point.</source>
   <translation>Невязка — это положение пункта в целевой системе минус положение по модели, построенной без этого пункта.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A residual is a point's target position minus its transformed one.</source>
   <translation>Остаточное расхождение — положение пункта в целевой системе минус преобразованное положение.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged points, the worst first</source>
   <translation>Отмеченные пункты, начиная с худшего</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>A blunder distorts the residuals of its neighbours, so these residuals are computed without the worst points.</source>
   <translation>Грубая ошибка искажает расхождения соседних пунктов, поэтому здесь они вычислены без худших пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>North, m</source>
   <translation>Север, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>East, m</source>
   <translation>Восток, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Source</source>
   <translation>Источник</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Target</source>
   <translation>Цель</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Left out</source>
   <translation>Пропущено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Layer</source>
   <translation>Слой</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Feature</source>
   <translation>Объект</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Reason</source>
   <translation>Причина</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Looks like</source>
   <translation>Похоже на</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Check point</source>
   <translation>Контрольный пункт</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Excluded</source>
   <translation>Исключён</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged</source>
   <translation>Отмечено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Plan only</source>
   <translation>Только план</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Height only</source>
   <translation>Только высота</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged in plan</source>
   <translation>Отмечен в плане</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Flagged in height</source>
   <translation>Отмечен по высоте</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Up, m</source>
   <translation>Вверх, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Check points</source>
   <translation>Контрольные пункты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>RMS</source>
   <translation>СКП</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Minimum</source>
   <translation>Минимум</translation>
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
   <translation>Абсцисса (X), км</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Longitude, °</source>
   <translation>Долгота, °</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Latitude, °</source>
   <translation>Широта, °</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Residuals in plan, enlarged. Flagged points are red.</source>
   <translation>Остаточные расхождения в плане, с увеличением. Отмеченные пункты показаны красным.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Residuals in height. An arrow points up where the site's height is greater.</source>
   <translation>Остаточные расхождения по высоте. Стрелка направлена вверх, если высота по каталогу участка больше.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>North and east, m</source>
   <translation>Север и восток, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>The distribution of the residuals.</source>
   <translation>Распределение остаточных расхождений.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>In plan, m</source>
   <translation>В плане, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>Weight</source>
   <translation>Вес</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/report.py" />
   <source>All points</source>
   <translation>Все пункты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Within the limit</source>
   <translation>В допуске</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>On the edge, unchecked</source>
   <translation>На краю, без контроля</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Near the limit, north or east</source>
   <translation>Близко к допуску, на север или восток</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Near the limit, south or west</source>
   <translation>Близко к допуску, на юг или запад</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Flagged, north or east</source>
   <translation>Отмечен, на север или восток</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>Flagged, south or west</source>
   <translation>Отмечен, на юг или запад</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/residual_layer.py" />
   <source>1 cm of arrow = {length} m</source>
   <translation>1 см стрелки = {length} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Points are matched by name, and also by centre number if you choose its fields. Unmatched and duplicate names are listed, and so are names that only look alike. A point that looks like a blunder is flagged, but it stays in the fit until you exclude it. Check points take no part in the fit, and give an independent measure of its accuracy.</source>
   <translation>Пункты сопоставляются по названию, а если выбраны поля номеров центров, то и по номеру центра. Названия без пары, повторяющиеся и лишь внешне похожие перечисляются в журнале. Пункт с признаками грубой ошибки отмечается, но участвует в вычислении, пока вы его не исключите. Контрольные пункты в вычислении не участвуют и дают независимую оценку точности.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Weight of heights (0 leaves them out)</source>
   <translation>Вес высот (0 — не учитывать)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Relative to a plan coordinate. Use 0.01 for heights that are ten times worse.</source>
   <translation>Относительно плановой координаты. Для высот, которые в десять раз грубее, задайте 0.01.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Allowed error between neighbours, m</source>
   <translation>Допустимая погрешность между соседними пунктами, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Confidence level for flagging blunders</source>
   <translation>Доверительная вероятность при поиске грубых ошибок</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Number of flagged points</source>
   <translation>Число отмеченных пунктов</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Source points</source>
   <translation>Пункты в исходной системе</translation>
  </message>
  <message>
   <location filename="../processing/adapters/fits/steps.py" />
   <source>Target points</source>
   <translation>Пункты в целевой системе</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>TM-60 is good to about 3 m, so it is no reference for heights.</source>
   <translation>Точность ТМ-60 — около 3 м, поэтому основой для высот она служить не может.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>At degree 360 the quasigeoid is good to a few decimetres only.</source>
   <translation>При степени 360 точность квазигеоида — лишь несколько дециметров.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The deflections are the slopes of the grid, so they are smoothed.</source>
   <translation>Уклонения вычислены по наклонам сетки, поэтому они сглажены.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The transformation to {datum} is good to about {metres} m.</source>
   <translation>Точность перехода к {datum} — около {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The 2.5′ grid of EGM2008 gives the shape of the quasigeoid to about 0.1 m in well-surveyed regions.</source>
   <translation>Сетка EGM2008 с шагом 2,5′ передаёт форму квазигеоида с точностью около 0,1 м в хорошо изученных районах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The grid “{name}” does not state its accuracy.</source>
   <translation>В сетке «{name}» точность не указана.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The grid “{name}” states an accuracy of {metres} m.</source>
   <translation>В сетке «{name}» указана точность {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The model ({model}) gives a smoothed field, without local detail.</source>
   <translation>Модель ({model}) даёт сглаженное поле, без местных деталей.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/accuracy.py" />
   <source>The model ({model}) shows no detail smaller than about {size} km.</source>
   <translation>Модель ({model}) не передаёт деталей мельче примерно {size} км.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>Its checksum is not that of the published model.</source>
   <translation>Её контрольная сумма не совпадает с суммой опубликованной модели.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>The server sends more than any model holds.</source>
   <translation>Сервер передаёт больше данных, чем бывает в модели.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>The server did not answer in time.</source>
   <translation>Сервер не ответил вовремя.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/downloading.py" />
   <source>The model could not be downloaded, and nothing was kept. {reason} Check the connection and the proxy settings of QGIS, or fetch {address} with a browser and save it as {path}.</source>
   <translation>Не удалось скачать модель, ничего не сохранено. {reason} Проверьте соединение и настройки прокси в QGIS или скачайте {address} в браузере и сохраните как {path}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The bundled EGM2008 stops at degree 360, so its quasigeoid is good to a few decimetres only. TM-60 is good to about 3 m. To use a full-degree model, choose it in the list and tick “Download the model if it is missing” among the advanced parameters. It is downloaded once and kept in your profile. You can also give a model file: a .gfc file from icgem.gfz.de, zipped or not, a table of coefficients from NGA, or a table of point masses.</source>
   <translation>Встроенная модель EGM2008 ограничена степенью 360, поэтому точность её квазигеоида — лишь несколько дециметров. Точность ТМ-60 — около 3 м. Чтобы использовать полную модель, выберите её в списке и включите «Скачать модель, если её нет» в дополнительных параметрах. Она скачивается один раз и хранится в вашем профиле. Можно также указать файл модели: файл .gfc с сайта icgem.gfz.de, в архиве или без него, таблицу коэффициентов NGA или таблицу точечных масс.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Gravity models (*.gfc *.gz *.zip *.csv *.txt)</source>
   <translation>Модели гравитационного поля (*.gfc *.gz *.zip *.csv *.txt)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Model file, instead of the listed model</source>
   <translation>Файл модели, вместо модели из списка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Download the model if it is missing</source>
   <translation>Скачать модель, если её нет</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Maximum degree</source>
   <translation>Максимальная степень</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Epoch of time-variable terms, year</source>
   <translation>Эпоха переменных во времени членов, год</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>GM, if the model file does not state it, m³/s²</source>
   <translation>GM, если её нет в файле модели, м³/с²</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Radius, if the model file does not state it, m</source>
   <translation>Радиус, если его нет в файле модели, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Normal gravity field</source>
   <translation>Нормальное гравитационное поле</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The file ties the datum of the CRS to a known one, instead of the state parameters.</source>
   <translation>Файл связывает датум СК с известным датумом вместо государственных параметров.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The model “{model}” is not downloaded yet. Tick “{label}” among the advanced parameters, or download it in the Gravity panel.</source>
   <translation>Модель «{model}» ещё не скачана. Отметьте «{label}» в дополнительных параметрах или скачайте её на панели гравитационного поля.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Downloading {address} to {path}.</source>
   <translation>Скачивание {address} в {path}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Model: {model}. Tide system: {tides}.</source>
   <translation>Модель: {model}. Приливная система: {tides}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Even at degree 360 the quasigeoid is good to a few decimetres only.</source>
   <translation>Даже при степени 360 точность квазигеоида — лишь несколько дециметров.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>The model holds from {west}° to {east}° of longitude, {south}° to {north}° of latitude.</source>
   <translation>Модель действует от {west}° до {east}° по долготе и от {south}° до {north}° по широте.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>This transformation file converts heights itself, so it cannot tie one ellipsoid to another. Apply it with “Transform layer”.</source>
   <translation>Этот файл преобразования сам пересчитывает высоты, поэтому не может связать один эллипсоид с другим. Примените его инструментом «Пересчитать слой».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/models.py" />
   <source>Normal field: {normal}. ζ, ξ and η are referred to {datum}.</source>
   <translation>Нормальное поле: {normal}. ζ, ξ и η отнесены к датуму {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>{model} (not downloaded)</source>
   <translation>{model} (не скачана)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EGM2008 to 360</source>
   <translation>EGM2008 до 360</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/sources.py" />
   <source>EGM2008, the 2.5′ grid of the whole model</source>
   <translation>EGM2008, сетка 2,5′ полной модели</translation>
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
   <translation>EGM2008, сетка 2,5′ на весь мир, 81 МБ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/stations.py" />
   <source>The point lies outside the height grid that its heights came from.</source>
   <translation>Точка лежит вне сетки высот, по которой были получены её высоты.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/stations.py" />
   <source>Some points lie outside the area in which the local model “{name}” holds. Its values there cannot be trusted.</source>
   <translation>Часть точек лежит вне области действия локальной модели «{name}». Там её значения ненадёжны.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/surfaces.py" />
   <source>Nothing states the datum of the ellipsoidal heights, so {datum} is assumed. GNSS heights are usually on WGS 84, up to tens of metres from it. If these are, choose WGS 84 in “{label}”.</source>
   <translation>Датум геодезических высот нигде не указан, поэтому принят {datum}. Высоты ГНСС обычно отнесены к WGS 84, который отстоит от него до десятков метров. Если это ваш случай, выберите WGS 84 в параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/surfaces.py" />
   <source>Ellipsoidal heights are on {datum}.</source>
   <translation>Геодезические высоты отнесены к датуму {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/surfaces.py" />
   <source>Model: {model}.</source>
   <translation>Модель: {model}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/zeta_grids.py" />
   <source>Height grid, instead of a model</source>
   <translation>Сетка высот, вместо модели</translation>
  </message>
  <message>
   <location filename="../processing/adapters/gravity/zeta_grids.py" />
   <source>ζ comes from the grid “{name}” at any height, and ξ and η are its slopes. All other quantities come from {model}.</source>
   <translation>ζ берётся из сетки «{name}» при любой высоте, а ξ и η — её наклоны. Все остальные величины даёт модель {model}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/destinations.py" />
   <source>Two outputs go to {path}. Give each its own file.</source>
   <translation>Два результата записываются в {path}. Задайте каждому свой файл.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/destinations.py" />
   <source>This format cannot remember what Z is ({heights}), so you will have to say it in later steps. A GeoPackage remembers it.</source>
   <translation>Этот формат не запоминает систему высот ({heights}), поэтому в дальнейшем её придётся указывать вручную. GeoPackage её запоминает.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/geopackage_copy.py" />
   <source>{name} is not a valid GeoPackage. {reason}</source>
   <translation>{name} повреждён или не является файлом GeoPackage. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/geopackage_copy.py" />
   <source>The table “{name}” holds a damaged geometry.</source>
   <translation>В таблице «{name}» есть повреждённая геометрия.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/input_files.py" />
   <source>The output would overwrite the input {path}. Choose another name.</source>
   <translation>Результат перезаписал бы входной файл {path}. Выберите другое имя.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>A MapInfo table has no Z, so only the heights in fields are kept. A GeoPackage keeps Z.</source>
   <translation>В таблице MapInfo нет Z, поэтому сохраняются только высоты в полях. GeoPackage сохраняет Z.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>MapInfo has no empty numbers: those of the field “{name}” become 0.</source>
   <translation>В MapInfo нет пустых чисел: пустые значения поля «{name}» становятся нулями.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>The layer is read in the wrong encoding, so some letters become “?”. Choose the right encoding in the layer's properties, and run again.</source>
   <translation>Слой прочитан в неверной кодировке, поэтому некоторые буквы заменены на «?». Выберите правильную кодировку в свойствах слоя и запустите снова.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>MapInfo's Cyrillic lacks some letters of the field “{name}”: they become “?”. A GeoPackage keeps them.</source>
   <translation>В кириллице MapInfo нет некоторых букв из поля «{name}»: они заменяются на «?». GeoPackage их сохраняет.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>The table has multipoints, collections or unsaved objects, so its styles are kept without halos, pointers of texts and widths in points.</source>
   <translation>В таблице есть группы точек, коллекции или несохранённые объекты, поэтому стили сохранены без каймы, указок у текстов и толщин в пунктах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>MapInfo cannot describe {crs} in a way that QGIS also reads, so the table is marked as a plan without a projection (NonEarth). Its coordinates are correct.</source>
   <translation>MapInfo не может описать {crs} так, чтобы её прочитал и QGIS, поэтому таблица записана как план-схема без проекции (NonEarth). Координаты в ней верны.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mapinfo_tables.py" />
   <source>The data are so wide that a MapInfo table rounds coordinates to {step} mm. A GeoPackage keeps them.</source>
   <translation>Данные так обширны, что таблица MapInfo округляет координаты до {step} мм. GeoPackage сохраняет их точно.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/mixed_files.py" />
   <source>This format loses Z in a layer with several kinds of geometry. A GeoPackage keeps it.</source>
   <translation>Этот формат теряет Z в слое с геометрией разных типов. GeoPackage сохраняет Z.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/proofs.py" />
   <source>{name} could not be written whole. The disk may be full, or the format may not hold this data. Free some space, or choose another disk or format. Earlier files are unchanged.</source>
   <translation>Не удалось записать {name} целиком. Возможно, диск заполнен или формат не вмещает такие данные. Освободите место либо выберите другой диск или формат. Прежние файлы не изменены.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/shapefile_copy.py" />
   <source>The shapefile {name} is damaged, or its .shx file is missing.</source>
   <translation>Шейп-файл {name} повреждён, или у него нет файла .shx.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/sinks.py" />
   <source>The output cannot take the features. Either the disk is full, or the format cannot hold them. Try a GeoPackage. {reason}</source>
   <translation>Не удаётся записать объекты в результат. Либо диск заполнен, либо формат не может их хранить. Попробуйте GeoPackage. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The layer has no Z: its points are taken on the ellipsoid, at height 0.</source>
   <translation>В слое нет Z: его точки считаются лежащими на эллипсоиде, на высоте 0.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>Features transformed: {count}.</source>
   <translation>Преобразовано объектов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>No feature could be processed. {first}</source>
   <translation>Не удалось обработать ни одного объекта. {first}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The whole drawing is converted, and its heights are kept. Entities: {count}.</source>
   <translation>Чертёж преобразован целиком, высоты в нём не изменены. Объектов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>Entities left out: {count}.</source>
   <translation>Пропущено объектов чертежа: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>Large blocks and circles move as a whole, so the edge of {entity} is up to {metres} m from its exact place. If that matters, explode it before converting.</source>
   <translation>Большие блоки и окружности переносятся целиком, поэтому край объекта {entity} отстоит от точного места на величину до {metres} м. Если это важно, расчлените его перед преобразованием.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The drawing refers to other files, which are not converted with it: {names}.</source>
   <translation>Чертёж ссылается на другие файлы, которые вместе с ним не преобразуются: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/transformed.py" />
   <source>The CoordSys of {name} has an affine part, which QGIS does not read. Import its key as a local system, and choose that as the source CRS.</source>
   <translation>В CoordSys файла {name} есть аффинная часть, которую QGIS не читает. Импортируйте её ключ как местную систему и выберите эту систему как исходную.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cuts the names of fields to {limit} bytes, which shortens these: {names}. A GeoPackage keeps them.</source>
   <translation>{format} обрезает имена полей до {limit} байт, поэтому эти будут сокращены: {names}. GeoPackage сохраняет их.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cuts short some values of the field “{name}”. A GeoPackage keeps them whole.</source>
   <translation>{format} обрезает некоторые значения поля «{name}». GeoPackage сохраняет их целиком.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cannot store a rotated CRS: the file will have none. Use a GeoPackage.</source>
   <translation>{format} не хранит СК с поворотом: файл останется без СК. Используйте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>The .prj file of a shapefile cannot hold the datum parameters of this CRS. The coordinates are correct, but set the CRS by hand when you open the file, or use a GeoPackage.</source>
   <translation>Файл .prj шейп-файла не может хранить параметры датума этой СК. Координаты верны, но при открытии файла задайте СК вручную либо используйте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>QGIS writes no geometry into {format}. Use a GeoPackage, or “Export coordinate catalogue”.</source>
   <translation>QGIS не записывает геометрию в {format}. Используйте GeoPackage или «Экспорт каталога координат».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>A drawing in degrees looks stretched in CAD programs. Choose a projected CRS.</source>
   <translation>Чертёж в градусах выглядит в САПР растянутым. Выберите систему координат в проекции.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} holds WGS 84 only, and GDAL converts to it by parameters of its own. Transform to EPSG:4326 instead.</source>
   <translation>{format} хранит только WGS 84, и GDAL пересчитывает в неё по собственным параметрам. Вместо этого преобразуйте в EPSG:4326.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cannot name a CRS that has no EPSG code: the file will have none. Use a GeoPackage.</source>
   <translation>В формате {format} нельзя указать систему координат без кода EPSG: у файла её не будет. Используйте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/outputs/vector_formats.py" />
   <source>{format} cannot name a CRS that has no EPSG code: the file will open as WGS 84. Use a GeoPackage.</source>
   <translation>В {format} нельзя указать СК без кода EPSG: файл откроется как WGS 84. Используйте GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/files.py" />
   <source>The files of the transformation “{name}” are missing, so layers that need it cannot be placed. Put the folder “{folder}” back beside the project and reopen it, run “Use in this project” with the file again, or stop using it.</source>
   <translation>Файлы преобразования «{name}» не найдены, поэтому зависящие от него слои нельзя разместить на карте. Верните папку «{folder}» в папку проекта и откройте его заново, повторите «Применить в проекте» с этим файлом или отмените его применение.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/files.py" />
   <source>The PROJ of this QGIS cannot load the transformation. Before 9.2.1 it refuses models of over about 90 000 points: use a smaller one, or an NTv2 grid of it.</source>
   <translation>PROJ в этой сборке QGIS не может загрузить преобразование. До версии 9.2.1 он не принимает модели, где больше примерно 90 000 пунктов: возьмите модель поменьше или её сетку NTv2.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/places.py" />
   <source>Cannot read the project's positions of labels. {reason}</source>
   <translation>Не удалось прочитать положения подписей в проекте. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>{name} is not a QGIS project.</source>
   <translation>Файл {name} не является проектом QGIS.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>QGIS could not save a copy of the project. {reason}</source>
   <translation>QGIS не смог сохранить копию проекта. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>{path} does not exist.</source>
   <translation>Путь {path} не существует.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/saved.py" />
   <source>The project {name} is larger than {limit} MB.</source>
   <translation>Проект {name} больше {limit} МБ.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/transformations.py" />
   <source>The source or the target of the transformation has no CRS, and QGIS transforms only between CRSs. Apply it with “Transform layer”, or make a CRS with “Recover a key”.</source>
   <translation>У одной из систем преобразования нет СК, а QGIS преобразует только между СК. Примените его инструментом «Пересчитать слой» или создайте СК инструментом «Восстановить ключ».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/project/transformations.py" />
   <source>Cannot read the project's list of transformations. {reason}</source>
   <translation>Не удаётся прочитать список преобразований проекта. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/datum_values.py" />
   <source>The total deflection cannot be referred to another datum by itself. Transform a raster of ξ and η instead, or choose not to change the values.</source>
   <translation>Полное уклонение отвесной линии нельзя само по себе отнести к другому датуму. Преобразуйте растр ξ и η или выберите вариант без изменения значений.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/datum_values.py" />
   <source>Anomalies can be converted only in a CRS that gives latitudes.</source>
   <translation>Аномалии можно пересчитать только в СК, в которой известны широты.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/datum_values.py" />
   <source>The raster says that its anomalies are in another normal field: {field}.</source>
   <translation>В растре указано, что его аномалии даны в другом нормальном поле: {field}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>Cannot open {path} as a raster file. {reason}</source>
   <translation>Не удаётся открыть {path} как растр. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>The file {name} is cut short. Get a whole copy of it.</source>
   <translation>Файл {name} оборван. Возьмите его целую копию.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>No raster format has the extension {suffix}. Use .tif.</source>
   <translation>Нет растрового формата с расширением {suffix}. Используйте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>{format} cannot hold values of the type {kind}. Use .tif.</source>
   <translation>{format} не поддерживает значения типа {kind}. Используйте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>A part of the raster cannot be read. Get a whole copy of its file. If the file is whole, check the free space on the disk. {reason}</source>
   <translation>Часть растра не читается. Возьмите целую копию его файла. Если файл цел, проверьте свободное место на диске. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/files.py" />
   <source>GDAL could not write the raster. Check the free space on the disk. {reason}</source>
   <translation>GDAL не смог записать растр. Проверьте свободное место на диске. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/grids.py" />
   <source>The grid is on {datum}.</source>
   <translation>Сетка отнесена к датуму {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/grids.py" />
   <source>The raster “{name}” holds another quantity: {quantity}.</source>
   <translation>Растр «{name}» содержит другую величину: {quantity}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/pictures.py" />
   <source>A map cannot be saved with the extension {suffix}. Use .tif, .gpkg, .mbtiles or .kmz.</source>
   <translation>Карту нельзя сохранить с расширением {suffix}. Используйте .tif, .gpkg, .mbtiles или .kmz.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/values.py" />
   <source>{format} cannot hold this raster. Use .tif.</source>
   <translation>Формат {format} не может хранить этот растр. Используйте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/values.py" />
   <source>The layer's no-data value {value} does not fit its raster. Remove it.</source>
   <translation>Значение «нет данных» {value}, заданное у слоя, не подходит к его растру. Удалите его.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The raster has control points only. Warp it to its own CRS first, in QGIS.</source>
   <translation>У растра есть только опорные точки. Сначала трансформируйте его в QGIS в его собственную СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The raster is not georeferenced. Georeference it first.</source>
   <translation>Растр не привязан. Сначала привяжите его.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>A part of the raster cannot be transformed; clip it first. {reason}</source>
   <translation>Часть растра нельзя преобразовать; сначала обрежьте его. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The raster reaches where the target projection runs to infinity. Clip it first.</source>
   <translation>Растр заходит туда, где целевая проекция уходит в бесконечность. Сначала обрежьте его.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/rasters/warp.py" />
   <source>The result would have {count} pixels; the limit is {limit}.</source>
   <translation>Число пикселей результата составило бы {count}; предел — {limit}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/document.py" />
   <source>Page to print (*.html)</source>
   <translation>Страница для печати (*.html)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/document.py" />
   <source>A document cannot be saved as {suffix}. Use .xlsx, .ods, .pdf or .html.</source>
   <translation>Документ нельзя сохранить как {suffix}. Используйте .xlsx, .ods, .pdf или .html.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/plots.py" />
   <source>Count</source>
   <translation>Количество</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/plots.py" />
   <source>{length} m</source>
   <translation>{length} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Only the first {count} rows are shown.</source>
   <translation>Показаны только первые строки: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Chain and accuracy</source>
   <translation>Цепочка и точность</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>unknown</source>
   <translation>неизвестно</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>PROJ pipeline</source>
   <translation>Конвейер PROJ</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Inputs</source>
   <translation>Исходные данные</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Summary</source>
   <translation>Сводка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Chain: no change of datum.</source>
   <translation>Цепочка: без смены датума.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Chain: {links}.</source>
   <translation>Цепочка: {links}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy: unknown, since the parameters come with no estimate of their error.</source>
   <translation>Точность: неизвестна, так как у параметров нет оценки погрешности.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy in plan: exact. The heights are not exact.</source>
   <translation>В плане преобразование точное. Высоты получены с погрешностью.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy: exact; the computation is good to 0.1 mm.</source>
   <translation>Точность: преобразование строгое; погрешность вычислений до 0,1 мм.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/reports/report.py" />
   <source>Accuracy: about {metres} m RMS.</source>
   <translation>Точность: СКП около {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/image.py" />
   <source>Scans ({patterns})</source>
   <translation>Сканы ({patterns})</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>{path} was saved for an image of another size. Review the scan again, or delete that file.</source>
   <translation>Файл {path} сохранён для изображения другого размера. Проверьте скан заново или удалите этот файл.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>A square plan lies in a plane system, and its name does not say which. Choose the sheet's own CRS, such as an MSK.</source>
   <translation>Квадратный планшет составлен в плоской системе координат, но номенклатура не говорит, в какой. Выберите систему координат листа, например МСК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>A grid step of {step:g} m does not suit {name}. Give the distance between two lines on the ground, in metres.</source>
   <translation>Шаг сетки {step:g} м не подходит для листа {name}. Укажите расстояние между двумя линиями на местности в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>The name of the file {name} gives no sheet. Type the sheet's name. {reason}</source>
   <translation>По имени файла {name} лист не определяется. Введите номенклатуру. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>Give either the corners or a calibration file, not both.</source>
   <translation>Задайте что-то одно: углы или файл привязки.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>northern side</source>
   <translation>северная сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>eastern side</source>
   <translation>восточная сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>southern side</source>
   <translation>южная сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>western side</source>
   <translation>западная сторона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>The map runs beyond its frame ({sides}), and that part is cropped away. To keep it, georeference this scan alone, with “Crop the margins” turned off.</source>
   <translation>Карта выходит за рамку ({sides}), и эта часть обрезана. Чтобы сохранить её, привяжите этот скан отдельно, сняв флажок «Обрезать по рамке».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>A corner lies outside the image, which has {width} × {height} pixels.</source>
   <translation>Угол лежит за пределами изображения размером {width} × {height} пикс.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/placing.py" />
   <source>By {file}, the scan does not show the sheet {name}.</source>
   <translation>Судя по файлу {file}, на скане не лист {name}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>North-west</source>
   <translation>Северо-запад</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>North-east</source>
   <translation>Северо-восток</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>South-east</source>
   <translation>Юго-восток</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>South-west</source>
   <translation>Юго-запад</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>The coordinates above each corner follow from this name. If the sheet shows others, the name is wrong.</source>
   <translation>Координаты над каждым углом следуют из этой номенклатуры. Если на листе подписаны другие, номенклатура неверна.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/scans/preview.py" />
   <source>Refused: {name}</source>
   <translation>Отклонено: {name}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/atlas.py" />
   <source>Atlas sheets</source>
   <translation>Листы атласа</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Mask layer, instead of an extent</source>
   <translation>Слой маски вместо охвата</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Scale, if the names leave it open</source>
   <translation>Масштаб, если он не ясен из номенклатуры</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Join sheets beyond 60°, as they are printed</source>
   <translation>Объединять листы выше 60°, как при издании</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Sheet names, one a line</source>
   <translation>Номенклатуры листов, по одной в строке</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Bounds of an irregular frame: south; north; west; east</source>
   <translation>Границы нестандартной рамки: юг; север; запад; восток</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>For one sheet, such as one of SK-63. Give its scale too; its name may be any text.</source>
   <translation>Для одного листа, например листа СК-63. Укажите также его масштаб; номенклатура может быть любой.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>CRS of the map</source>
   <translation>СК карты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Sheets are bounded by the meridians and parallels of this CRS's datum.</source>
   <translation>Листы ограничены меридианами и параллелями на датуме этой СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Grid step, m, if not the scale's own</source>
   <translation>Шаг сетки, м, если не стандартный для масштаба</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Square plans in {crs}.</source>
   <translation>Планшеты прямоугольной разграфки в {crs}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>“{label}” must be a geographic or a projected CRS.</source>
   <translation>В параметре «{label}» нужна географическая или плоская СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>A sheet that is given by its bounds needs one name and a scale.</source>
   <translation>Для листа, заданного границами, нужны одна номенклатура и масштаб.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Give the name of at least one sheet, such as N-37-4.</source>
   <translation>Задайте номенклатуру хотя бы одного листа, например N-37-4.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Both an extent and a mask are given: the mask is used.</source>
   <translation>Заданы и охват, и маска: используется маска.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Give an extent or a mask layer.</source>
   <translation>Задайте охват или слой маски.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>Plans left out because they have no number: {count}. {reason}</source>
   <translation>Пропущено планшетов, не имеющих номера: {count}. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/coverage.py" />
   <source>The extent reaches beyond its CRS “{name}”. {reason}</source>
   <translation>Охват выходит за пределы своей СК «{name}». {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>1 cm stands for {length}</source>
   <translation>в 1 сантиметре {length}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Contours are drawn every {interval} m</source>
   <translation>Сплошные горизонтали проведены через {interval} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Grid: {step} m</source>
   <translation>Сетка: {step} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>{length} km</source>
   <translation>{length} км</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>true meridian</source>
   <translation>ист. мерид.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>grid line</source>
   <translation>линия сетки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>magn. meridian</source>
   <translation>маг. мерид.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>For an interval of {interval} m</source>
   <translation>При высоте сечения {interval} м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Corner</source>
   <translation>Угол</translation>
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
   <translation>Сближение меридианов: {angle}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/footing.py" />
   <source>Area: {area} km²</source>
   <translation>Площадь: {area} км²</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/frame_layers.py" />
   <source>The sheet at {latitude:.2f}°, {longitude:.2f}° cannot be drawn in “{crs}”. Choose a geographic CRS. {reason}</source>
   <translation>Лист в точке {latitude:.2f}°, {longitude:.2f}° нельзя построить в «{crs}». Выберите географическую СК. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Declination in {year}, by IGRF-14: {declination}. Mean convergence of meridians: {convergence}. Direction correction, the needle's deviation from the grid lines: {correction}. Yearly change of declination: {change}.</source>
   <translation>Склонение на {year} г. по IGRF-14 {declination}. Среднее сближение меридианов {convergence}. Поправка направления (отклонение магнитной стрелки от линий сетки): {correction}. Годовое изменение склонения {change}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>To turn a directional angle into a magnetic azimuth, subtract ({angle}).</source>
   <translation>Для перехода от дирекционного угла к магнитному азимуту вычтите ({angle}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>To turn a directional angle into a magnetic azimuth, add ({angle}).</source>
   <translation>Для перехода от дирекционного угла к магнитному азимуту прибавьте ({angle}).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Brackets hold goniometer divisions of 3.6′.</source>
   <translation>В скобках даны деления угломера по 3,6′.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Gauss-Krüger, {width}° zone {zone}</source>
   <translation>Проекция Гаусса-Крюгера, зона {zone} ({width}°)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Gauss-Krüger, central meridian {meridian}</source>
   <translation>Проекция Гаусса-Крюгера, осевой меридиан {meridian}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Reissued from {old} in {new}. The frame and the grid with black figures are the new ones. Crosses in this colour mark the corners of the old frames, and ticks mark the old grid. To get new coordinates, add to the old ones Dx = {dx:+.2f} m and Dy = {dy:+.2f} m, as at the sheet's centre.</source>
   <translation>Лист переиздан. Прежняя система: {old}; новая: {new}. Рамка и сетка с чёрной оцифровкой новые. Крестами этого цвета отмечены углы прежних рамок, штрихами — выходы прежней сетки. Чтобы получить новые координаты, прибавьте к прежним Dx = {dx:+.2f} м и Dy = {dy:+.2f} м (для центра листа).</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Site grid</source>
   <translation>Условная система координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>Local system</source>
   <translation>Местная система</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>east {angle}</source>
   <translation>восточное {angle}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/margin_texts.py" />
   <source>west {angle}</source>
   <translation>западное {angle}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>By the corner: 512+2234;02</source>
   <translation>По координатам угла: 512+2234;02</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>By the corner's last two digits, as in SK-63: 12+34;02</source>
   <translation>По двум последним цифрам координат угла, как в СК-63: 12+34;02</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Textbook: 4-Б-16</source>
   <translation>Классическая: 4-Б-16</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Serial, as in Ukrainian local systems: 32-0412-А</source>
   <translation>Порядковая, как в местных системах Украины: 32-0412-А</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Own pattern</source>
   <translation>Свой шаблон</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Numbering of square plans</source>
   <translation>Нумерация планшетов прямоугольной разграфки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Leave it empty for ordinary sheets, such as N-37-27.</source>
   <translation>Для обычных листов, таких как N-37-27, оставьте пустым.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>North-western corner of the first sheet: X Y, m</source>
   <translation>Северо-западный угол первого листа: X Y, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>For numberings that count sheets. X is the northing.</source>
   <translation>Для нумераций со счётом листов. Ось X направлена на север.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Numbered sheets in a row</source>
   <translation>Число пронумерованных листов в ряду</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Region's code in serial names</source>
   <translation>Код региона в порядковой номенклатуре</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Own pattern of names</source>
   <translation>Свой шаблон номенклатуры</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Both a numbering and a pattern are given: the pattern is used.</source>
   <translation>Заданы и нумерация, и шаблон: используется шаблон.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Give the corner of the first sheet as two numbers: X, then Y.</source>
   <translation>Задайте угол первого листа двумя числами: X, затем Y.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/plan_options.py" />
   <source>Square plans lie in a plane system, and “{name}” is none. Choose a projected CRS, such as an MSK.</source>
   <translation>Планшеты прямоугольной разграфки строятся в плоской системе координат, а «{name}» ею не является. Выберите СК в проекции, например МСК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>The sheet is too large for one page. Join fewer sheets.</source>
   <translation>Лист не помещается на одной странице. Объедините меньше листов.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Map</source>
   <translation>Карта</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Frame and margins</source>
   <translation>Рамка и зарамочное оформление</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>An atlas takes at most {limit} sheets, not {count}. Split the list.</source>
   <translation>Предельное число листов в атласе — {limit}, а задано {count}. Разделите список.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>QGIS could not write the PDF. Check the free space, or lower the resolution.</source>
   <translation>QGIS не удалось записать PDF. Проверьте свободное место или уменьшите разрешение.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Title</source>
   <translation>Заголовок</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Series</source>
   <translation>Серия</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Sheet name</source>
   <translation>Номенклатура</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Edition</source>
   <translation>Издание</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Coordinate system</source>
   <translation>Система координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Declination</source>
   <translation>Склонение</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Compilation note</source>
   <translation>Сведения о составлении</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Corrections</source>
   <translation>Поправки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Notes</source>
   <translation>Примечания</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/print_layout.py" />
   <source>Legend</source>
   <translation>Легенда</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>In the texts of the margin, {name} stands for the sheet's name.</source>
   <translation>В надписях зарамочного оформления {name} заменяется номенклатурой листа.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Series, above the sheet's name</source>
   <translation>Серия, над номенклатурой листа</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Years of survey and edition</source>
   <translation>Годы съёмки и издания</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Compilation note, below the frame</source>
   <translation>Сведения о составлении, под рамкой</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Year of the magnetic declination</source>
   <translation>Год магнитного склонения</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>If it is empty, a sheet takes the current year and a square plan has no declination.</source>
   <translation>Если не задан, для листа берётся текущий год, а на планшете склонение не указывается.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>If it is empty, the slope scale takes the usual interval. 0 leaves the scale out.</source>
   <translation>Если не задана, шкала заложений строится для обычной высоты сечения. 0 убирает шкалу.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Contour interval, m</source>
   <translation>Высота сечения рельефа, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Resolution of rasters, dpi</source>
   <translation>Разрешение растров, dpi</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>The layout “{name}” is added to the project.</source>
   <translation>Макет «{name}» добавлен в проект.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>Its layers are on other datums, so the project now uses the state parameters too.</source>
   <translation>Его слои заданы в других датумах, поэтому проект теперь тоже использует государственные параметры.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>The layer “{layer}” has no known link to {datum}. Unless the project uses a transformation file for it, check its place on the print.</source>
   <translation>Связь слоя «{layer}» с {datum} неизвестна. Если проект не использует для него файл преобразования, проверьте его положение на оттиске.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/sheets/printing.py" />
   <source>The layer “{layer}” is brought to {datum} by the state parameters, or by a transformation file if the project uses one.</source>
   <translation>Слой «{layer}» пересчитывается в {datum} по государственным параметрам или по файлу преобразования, если проект его использует.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/gravity.py" />
   <source>Sound</source>
   <translation>В норме</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Placed</source>
   <translation>Привязано</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Placed, with a warning</source>
   <translation>Привязано с предупреждением</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Another edition is shown</source>
   <translation>Показано другое издание</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Refused</source>
   <translation>Отклонено</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/scans.py" />
   <source>Failed</source>
   <translation>Ошибка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>Kilometre grid</source>
   <translation>Километровая сетка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>Neighbouring zone</source>
   <translation>Соседняя зона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>No verdict</source>
   <translation>Без заключения</translation>
  </message>
  <message>
   <location filename="../processing/adapters/styles/sheets.py" />
   <source>Needs correcting</source>
   <translation>Требует исправления</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Commas</source>
   <translation>Запятые</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Semicolons and decimal commas, for Excel</source>
   <translation>Точки с запятой и десятичные запятые, для Excel</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Tabs</source>
   <translation>Табуляция</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Pinnacle table</source>
   <translation>Таблица Pinnacle</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Text format</source>
   <translation>Формат текста</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Exactly as in your Pinnacle library, such as SK-42 M37. By default, the datum.</source>
   <translation>Точно как в вашей библиотеке Pinnacle, например SK-42 M37. По умолчанию — датум.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Name of the system in a Pinnacle table</source>
   <translation>Имя системы в таблице Pinnacle</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Degrees, minutes and seconds</source>
   <translation>Градусы, минуты и секунды</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Angles in the result</source>
   <translation>Углы в результате</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Decimal places of a metre</source>
   <translation>Знаков после запятой для метров</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Title of the document</source>
   <translation>Заголовок документа</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Resulting catalogue</source>
   <translation>Итоговый каталог</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>a site grid</source>
   <translation>условная</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>not stated</source>
   <translation>не указана</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Height system</source>
   <translation>Система высот</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>X is the northing and Y is the easting, in metres</source>
   <translation>X — на север, Y — на восток, в метрах</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>X is the northing and Y is the easting, in the units of the system</source>
   <translation>X — на север, Y — на восток, в единицах системы координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Axes</source>
   <translation>Оси</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Converted from</source>
   <translation>Пересчитано из</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>Catalogue of coordinates</source>
   <translation>Каталог координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogue_output.py" />
   <source>A drawing needs plane coordinates. Choose a projected system.</source>
   <translation>Для чертежа нужны плоские координаты. Выберите систему координат в проекции.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Catalogues (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</source>
   <translation>Каталоги (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Guess</source>
   <translation>Автоматически</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>North first</source>
   <translation>Сначала север</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>East first</source>
   <translation>Сначала восток</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Order of the coordinates</source>
   <translation>Порядок координат</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Separator</source>
   <translation>Разделитель</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>How to read an angle that is written as one plain number.</source>
   <translation>Как читать угол, записанный одним числом.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>For example: name x y h. A dash marks a column with no special meaning.</source>
   <translation>Например: name x y h. Дефис обозначает столбец без особого назначения.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Columns</source>
   <translation>Столбцы</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Encoding, such as cp866</source>
   <translation>Кодировка, например cp866</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Sheet of the workbook</source>
   <translation>Лист книги</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Most rows are in {name}, so that zone is taken.</source>
   <translation>Большинство строк относится к {name}, поэтому взята эта зона.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The file names its height system: {heights}.</source>
   <translation>В файле указана система высот: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The file says that it has “{named}”, but they are read as “{chosen}”.</source>
   <translation>В файле указано «{named}», но высоты читаются как «{chosen}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Reading the sheet “{sheet}” of: {sheets}.</source>
   <translation>Читается лист «{sheet}». Листы книги: {sheets}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Encoding: {encoding}. Separator: {separator}.</source>
   <translation>Кодировка: {encoding}. Разделитель: {separator}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Zone</source>
   <translation>Зона</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Points start on line {line}. Columns: {columns}.</source>
   <translation>Пункты начинаются со строки {line}. Столбцы: {columns}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The file says that it is on {stated}, but the chosen CRS is on {chosen}.</source>
   <translation>В файле указан датум {stated}, а у выбранной СК — {chosen}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Heights are read from the column “{title}”.</source>
   <translation>Высоты прочитаны из столбца «{title}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>The CRS has ellipsoidal heights, but the column “{title}” seems to hold heights above sea level. If it does, choose a CRS without ellipsoidal heights.</source>
   <translation>В этой СК высоты геодезические, но в столбце «{title}», похоже, высоты над уровнем моря. Если так, выберите СК без геодезических высот.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>No row of the catalogue could be used.</source>
   <translation>В каталоге нет ни одной пригодной строки.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Bad rows skipped: {count}.</source>
   <translation>Пропущено ошибочных строк: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Line</source>
   <translation>Строка</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Text</source>
   <translation>Текст</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Rows by zone: {zones}. All are placed in the zone of the CRS.</source>
   <translation>Строки по зонам: {zones}. Все пересчитаны в зону СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Points read: {count}.</source>
   <translation>Прочитано пунктов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>{count} in zone {zone}</source>
   <translation>{count} в зоне {zone}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/catalogues.py" />
   <source>Names that occur more than once: {names}.</source>
   <translation>Повторяющиеся имена: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>“{text}” is not a finite number.</source>
   <translation>«{text}» — не конечное число.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>Field “{name}”: {reason}</source>
   <translation>Поле «{name}»: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>Fill in “{first}” or “{second}”.</source>
   <translation>Заполните «{first}» или «{second}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/columns.py" />
   <source>The layer has no Z. Choose a field for “{label}”.</source>
   <translation>В слое нет Z. Выберите поле в параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/conversions.py" />
   <source>Features that are left with their attributes but no geometry: {count}.</source>
   <translation>Объектов, оставшихся с атрибутами, но без геометрии: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/conversions.py" />
   <source>Choose the target CRS.</source>
   <translation>Выберите целевую СК.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>The layer “{layer}” has no field “{name}”. Its fields are: {fields}.</source>
   <translation>В слое «{layer}» нет поля «{name}». Его поля: {fields}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Rejected features</source>
   <translation>Отклонённые объекты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Number of rejected features</source>
   <translation>Число отклонённых объектов</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Features left out: {count}. The output “Rejected features” receives them, each with the reason.</source>
   <translation>Пропущено объектов: {count}. Они попадают в слой «Отклонённые объекты» с указанием причины.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/features.py" />
   <source>Feature {feature}: {reason}</source>
   <translation>Объект {feature}: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/geometries.py" />
   <source>Some points are over 500 km from the new central meridian, so their eastings begin with another zone's number. Check the target zone.</source>
   <translation>Часть точек удалена от нового осевого меридиана более чем на 500 км, поэтому их ординаты начинаются с номера другой зоны. Проверьте целевую зону.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/mixed_geometries.py" />
   <source>polygons</source>
   <translation>полигоны</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/mixed_geometries.py" />
   <source>lines</source>
   <translation>линии</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/mixed_geometries.py" />
   <source>points</source>
   <translation>точки</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/observations.py" />
   <source>The field “sigma0” must hold one positive value for all rows.</source>
   <translation>Поле «sigma0» должно содержать одно положительное значение для всех строк.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>This tool needs a layer in a geographic or projected CRS. Set its CRS.</source>
   <translation>Инструменту нужен слой в географической или плоской СК. Задайте СК слоя.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>The feature has no geometry, or is not a single line.</source>
   <translation>У объекта нет геометрии, или это не одиночная линия.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>The line ends where it starts, so it has no azimuth.</source>
   <translation>Конец линии совпадает с началом, поэтому азимута у неё нет.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/places.py" />
   <source>Some lines have more than two vertices; only their ends count. To compute each segment, run “Explode lines” first.</source>
   <translation>У некоторых линий больше двух вершин; учитываются только концы. Чтобы вычислить каждый отрезок, сначала выполните «Разбить линии».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>The input has a field “{taken}”, so the new one is “{name}”.</source>
   <translation>Во входных данных уже есть поле «{taken}», поэтому новое названо «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>Features computed: {count}.</source>
   <translation>Обработано объектов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>Results</source>
   <translation>Результаты</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/rows.py" />
   <source>{symbol}, m</source>
   <translation>{symbol}, м</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/sources.py" />
   <source>{name}: the coordinates are read, north first, from the columns {columns}.</source>
   <translation>{name}: координаты прочитаны из столбцов {columns}, первой идёт северная.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/sources.py" />
   <source>{file} holds several layers: {names}. Only the first is read. For another, add it to the project, or write its name after the path, as in {example}</source>
   <translation>В файле {file} несколько слоёв: {names}. Прочитан только первый. Чтобы взять другой, добавьте его в проект или допишите его имя после пути, например {example}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>{name} is not a workbook that can be read. Save it again.</source>
   <translation>Не удаётся прочитать {name} как книгу. Сохраните её заново.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>Old Excel workbooks cannot be read. Save it as XLSX or CSV.</source>
   <translation>Книги Excel старого формата не читаются. Сохраните файл как XLSX или CSV.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>{name} unpacks to over {limit} MB. Save it as CSV.</source>
   <translation>После распаковки {name} занимает более {limit} МБ. Сохраните файл как CSV.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/spreadsheets.py" />
   <source>The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
   <translation>В книге нет листа «{sheet}». Её листы: {sheets}.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/table_files.py" />
   <source>The table has latitudes and longitudes but no CRS. Choose its source CRS, or make a layer of it with “Import coordinate catalogue”.</source>
   <translation>В таблице есть широты и долготы, но нет системы координат. Выберите её исходную СК или создайте из неё слой инструментом «Импорт каталога координат».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/table_files.py" />
   <source>Either X or Y could be the latitude. Call the columns latitude and longitude.</source>
   <translation>Широтой может быть как X, так и Y. Назовите столбцы «широта» и «долгота».</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/vector_files.py" />
   <source>The file {name} is empty.</source>
   <translation>Файл {name} пуст.</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/vector_files.py" />
   <source>Cannot read {name}. It may be damaged, or one of its files may be missing. {reason}</source>
   <translation>Не удалось прочитать {name}. Возможно, данные повреждены или не хватает одного из файлов. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/adapters/tables/vector_files.py" />
   <source>Some features of “{name}” cannot be read, because its file is damaged. Get a whole copy of it. To use what is left, export the layer to a new file in QGIS first. {reason}</source>
   <translation>Часть объектов «{name}» не читается, потому что файл повреждён. Возьмите целую копию. Чтобы использовать уцелевшее, сначала экспортируйте слой в QGIS в новый файл. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/algorithm.py" />
   <source>There is not enough memory. Split the job into smaller ones.</source>
   <translation>Недостаточно памяти. Разбейте задачу на части.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Point bank</source>
   <translation>Банк пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Its folders and its name, parted by slashes, as in M-37/SK-42.</source>
   <translation>Его папки и имя через косую черту, например M-37/СК-42.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Catalogue</source>
   <translation>Каталог координат</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>The catalogue as a layer</source>
   <translation>Каталог как слой</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Number of points</source>
   <translation>Число пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Points without coordinates are left out: {names}.</source>
   <translation>Пункты без координат пропущены: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>The catalogue “{path}” has no points.</source>
   <translation>В каталоге «{path}» нет пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>A catalogue is kept in plane or geodetic coordinates. Use such a CRS, and keep the geocentric coordinates in the fields geo_x, geo_y and geo_z.</source>
   <translation>Каталог хранится в плоских или геодезических координатах. Используйте такую систему координат, а геоцентрические координаты храните в полях geo_x, geo_y и geo_z.</translation>
  </message>
  <message>
   <location filename="../processing/bank/common.py" />
   <source>Point {point}: {reason} The bank is unchanged.</source>
   <translation>Пункт {point}: {reason} Банк не изменён.</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Copy or rename in a point bank</source>
   <translation>Копировать или переименовать в банке пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>point bank, catalogue, folder, copy, move, rename</source>
   <translation>банк пунктов, каталог, папка, копировать, переместить, переименовать</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Copies a catalogue of a point bank, or a folder with all its catalogues, under a new name. It can also rename or move them instead. A renamed catalogue keeps its layer in the file, so projects that show it keep working.</source>
   <translation>Копирует под новым именем каталог банка пунктов или папку со всеми её каталогами. Вместо этого их можно переименовать или переместить. Переименованный каталог сохраняет свой слой в файле, поэтому проекты с ним продолжают работать.</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Catalogue or folder</source>
   <translation>Каталог или папка</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>New name, with its folders</source>
   <translation>Новое имя вместе с папками</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Rename or move, instead of copying</source>
   <translation>Переименовать или переместить, а не копировать</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>The new name is the same as the old one.</source>
   <translation>Новое имя совпадает со старым.</translation>
  </message>
  <message>
   <location filename="../processing/bank/copy_in_bank.py" />
   <source>Copied from {source}</source>
   <translation>Скопирован из {source}</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Delete from a point bank</source>
   <translation>Удалить из банка пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>point bank, catalogue, folder, delete, remove</source>
   <translation>банк пунктов, каталог, папка, удалить</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Deletes a catalogue of a point bank, or a folder with all its catalogues. This cannot be undone, so nothing is deleted until you confirm it. Without the confirmation, the algorithm only says what it would delete. To delete single points, edit the catalogue's layer in QGIS.</source>
   <translation>Удаляет каталог банка пунктов или папку со всеми её каталогами. Отменить это нельзя, поэтому без вашего подтверждения ничего не удаляется: алгоритм лишь сообщает, что было бы удалено. Чтобы удалить отдельные пункты, отредактируйте слой каталога в QGIS.</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Yes, delete for good</source>
   <translation>Да, удалить безвозвратно</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>Nothing is deleted yet. To go on, turn on “{label}”.</source>
   <translation>Пока ничего не удалено. Чтобы продолжить, включите «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/bank/delete_from_bank.py" />
   <source>“{name}” is removed.</source>
   <translation>«{name}» удалено.</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>Export from a point bank</source>
   <translation>Экспорт из банка пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>point bank, catalogue, export, list, CSV, Excel, Pinnacle</source>
   <translation>банк пунктов, каталог, экспорт, выгрузка, список, CSV, Excel, Pinnacle</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>Writes a catalogue of a point bank with its whole record, as text, a workbook, a PDF or a page to print. Text and workbooks can be loaded into a bank again. A DXF drawing and a Pinnacle table hold only the names, coordinates and heights.</source>
   <translation>Записывает каталог банка пунктов со всеми полями в текст, книгу, PDF или страницу для печати. Текст и книгу можно снова загрузить в банк. Чертёж DXF и таблица Pinnacle содержат только названия, координаты и высоты.</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>With a title, a workbook also names the systems above its table.</source>
   <translation>Если задан заголовок, в книге над таблицей указываются также системы координат и высот.</translation>
  </message>
  <message>
   <location filename="../processing/bank/export_from_bank.py" />
   <source>Points written: {count}.</source>
   <translation>Записано пунктов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Load points into a bank</source>
   <translation>Загрузить пункты в банк</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>point bank, database, catalogue, geodetic points, index, load, import</source>
   <translation>банк пунктов, банк данных, база данных, каталог, геодезические пункты, ГГС, индекс, загрузка, импорт</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Loads points from a layer or a table into a catalogue of a point bank. The bank is one GeoPackage, and it is created if the file does not exist. So is the catalogue. Each catalogue has one coordinate system and one height system, and refuses points in another.

The index, name, mark, centre, class and heights are found by the titles of the columns. Other columns are kept. A point without an index gets one from its 1:200 000 sheet and its class, such as M3701100, or takes that of the same station in another catalogue.

If any point cannot be loaded, the bank is left as it was.</source>
   <translation>Загружает пункты из слоя или таблицы в каталог банка пунктов. Банк — это один файл GeoPackage; если файла нет, он создаётся. То же относится к каталогу. У каждого каталога одна система координат и одна система высот, и пункты в другой системе он не принимает.

Индекс, название, марка, центр, класс и высоты находятся по заголовкам столбцов. Остальные столбцы сохраняются. Пункт без индекса получает его по своему листу 1:200 000 и классу, например M3701100, или берёт индекс того же пункта из другого каталога.

Если хотя бы один пункт загрузить нельзя, банк остаётся без изменений.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Type the name of a new file to start a new bank.</source>
   <translation>Чтобы создать новый банк, введите имя нового файла.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>CRS of the points, if not the layer's own</source>
   <translation>Система координат пунктов, если не та, что у слоя</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Stop, and load nothing</source>
   <translation>Остановиться и ничего не загружать</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Replace them</source>
   <translation>Заменить их</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Keep them</source>
   <translation>Оставить их</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>If the catalogue already has some of the points</source>
   <translation>Если часть пунктов уже есть в каталоге</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Name of the quasigeoid model of these points</source>
   <translation>Название модели квазигеоида этих пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Give an index to each point that has none</source>
   <translation>Присвоить индекс каждому пункту, у которого его нет</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Loaded from {source}</source>
   <translation>Загружен из {source}</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Points loaded into “{path}”: {count}.</source>
   <translation>Загружено пунктов в «{path}»: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>The system of the catalogue “{path}” is {own}, and that of the points is {other}. Transform the points first, or load them into another catalogue.</source>
   <translation>Система каталога «{path}» — {own}, а система пунктов — {other}. Сначала преобразуйте пункты или загрузите их в другой каталог.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>The points are in a site grid, so they get no sheets and no indexes.</source>
   <translation>Пункты заданы в условной системе, поэтому не получают ни листов, ни индексов.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Indexes given: {count}.</source>
   <translation>Присвоено индексов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Several points have the same index and centre number: {names}. Correct them. The bank is unchanged.</source>
   <translation>У нескольких пунктов совпадают индекс и номер центра: {names}. Исправьте их. Банк не изменён.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>The catalogue already has {count} of these points: {names}.</source>
   <translation>В каталоге уже есть {count} из этих пунктов: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>Choose whether to replace or to keep them.</source>
   <translation>Выберите, заменить их или оставить.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>They are replaced.</source>
   <translation>Они заменены.</translation>
  </message>
  <message>
   <location filename="../processing/bank/load_into_bank.py" />
   <source>They are kept as they were.</source>
   <translation>Они оставлены как были.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Print the catalogues of sheets from a point bank</source>
   <translation>Печать каталогов по листам из банка пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>point bank, catalogue, print, PDF, sheet, geodetic points, GOST 25634</source>
   <translation>банк пунктов, каталог, печать, PDF, лист, геодезические пункты, ГОСТ 25634</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Prints a catalogue of coordinates and heights for each 1:200 000 sheet that has points in a catalogue of a point bank. North of 60° the sheets are double. The points are grouped by 1:50 000 sheet, then ordered by class and index.

Coordinates are given in the 6° Gauss-Krüger zone of the sheet, on the catalogue's own datum, unless you choose the catalogue's own plane. Each sheet is one file in the folder.</source>
   <translation>Печатает каталог координат и высот для каждого листа 1:200 000, на котором есть пункты из каталога банка. Севернее 60° листы сдвоенные. Пункты группируются по листам 1:50 000, а внутри упорядочиваются по классу и индексу.

Координаты даются в шестиградусной зоне Гаусса-Крюгера своего листа, на датуме каталога, если не выбрана собственная плоская система каталога. Каждый лист — отдельный файл в папке.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>For example: M-37-I; M-37-II. Leave it empty for all.</source>
   <translation>Например: M-37-I; M-37-II. Оставьте пустым, чтобы напечатать все.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Sheets of 1:200 000</source>
   <translation>Листы 1:200 000</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>In the 6° zone of each sheet</source>
   <translation>В шестиградусной зоне каждого листа</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>In the catalogue's own plane</source>
   <translation>В плоской системе самого каталога</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Format</source>
   <translation>Формат</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Printed above the points, for example the accuracy of the networks.</source>
   <translation>Печатается над пунктами; например, точность сетей.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Explanatory note</source>
   <translation>Пояснение</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Folder of catalogues</source>
   <translation>Папка каталогов</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Number of sheets</source>
   <translation>Число листов</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>This catalogue is in a site grid, so its sheets are unknown. Print it whole with “Export from a point bank”.</source>
   <translation>Этот каталог задан в условной системе, поэтому его листы неизвестны. Напечатайте его целиком инструментом «Экспорт из банка пунктов».</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>This catalogue has no plane of its own. Print it in the 6° zones.</source>
   <translation>У этого каталога нет своей плоской системы. Напечатайте его в шестиградусных зонах.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Catalogue of coordinates and heights of geodetic points on the sheet {name}</source>
   <translation>Каталог координат и высот геодезических пунктов на лист {name}</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Catalogues of sheets printed: {count}.</source>
   <translation>Напечатано каталогов по листам: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>The catalogue has no points on the sheet {name}.</source>
   <translation>В каталоге нет пунктов на листе {name}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Coordinates, m</source>
   <translation>Координаты, м</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>No.</source>
   <translation>№</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Name, centre type and mark</source>
   <translation>Название, тип центра и марка</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Height, m</source>
   <translation>Высота, м</translation>
  </message>
  <message>
   <location filename="../processing/bank/print_bank.py" />
   <source>Sheet {name}</source>
   <translation>Лист {name}</translation>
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
   <translation>Поле «{title}», если оно не найдено само</translation>
  </message>
  <message>
   <location filename="../processing/bank/reading.py" />
   <source>The layer “{layer}” has no points.</source>
   <translation>В слое «{layer}» нет точек.</translation>
  </message>
  <message>
   <location filename="../processing/bank/reading.py" />
   <source>Fields: {fields}.</source>
   <translation>Поля: {fields}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Transform a catalogue of a point bank</source>
   <translation>Пересчитать каталог банка пунктов</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>point bank, catalogue, transform, convert, library</source>
   <translation>банк пунктов, каталог, преобразование, пересчёт, библиотека</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Makes a new catalogue in another coordinate system from a catalogue of a point bank. It uses the state parameters, or a transformation from the library or a file. The points keep their indexes, so the two catalogues pair in any fit.

Normal heights are kept unless you choose other target heights. Quasigeoid heights, geocentric coordinates and velocities follow the datum by the state parameters. If any point cannot be transformed, the bank is left as it was.</source>
   <translation>Создаёт из каталога банка пунктов новый каталог в другой системе координат. Используются государственные параметры либо преобразование из библиотеки или файла. Пункты сохраняют индексы, поэтому оба каталога сопоставляются в любом подборе параметров.

Нормальные высоты сохраняются, если не выбраны другие целевые высоты. Высоты квазигеоида, геоцентрические координаты и скорости пересчитываются на новый датум по государственным параметрам. Если хотя бы один пункт преобразовать нельзя, банк остаётся без изменений.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Leave it empty for a site grid that has no CRS.</source>
   <translation>Оставьте пустым для строительной сетки или условной системы без СК.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Choose the target CRS, or a transformation into a site grid.</source>
   <translation>Выберите целевую систему координат или преобразование в условную систему.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Transformed from {source}</source>
   <translation>Преобразован из {source}</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>Points transformed into “{path}”: {count}.</source>
   <translation>Преобразовано пунктов в «{path}»: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/bank/transform_in_bank.py" />
   <source>This transformation does not apply to these fields, which stay empty: {names}.</source>
   <translation>Это преобразование неприменимо к следующим полям, и они остаются пустыми: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Coordinate sheet of a parcel</source>
   <translation>Ведомость координат участка</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>boundary, land parcel, plot, corners, turning points, area, perimeter, directional angles, cadastre</source>
   <translation>ведомость, граница, земельный участок, поворотные точки, характерные точки, площадь, периметр, дирекционные углы, кадастр, межевание, межевой план, геоданные</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Lists the corners of parcels or lines with their coordinates, the lengths and directional angles of the sides, the perimeter, the area and its error. The sheet is a workbook, a PDF, a page to print, a text file or a DXF drawing, by the extension of its name.

Corners are numbered clockwise from the north-west, through all parts and holes. Neighbours share the numbers of their common corners. Lines keep their direction. Lengths, angles and areas are computed on the plane from the rounded coordinates, so they agree with the sheet.

A layer in degrees needs a plane system for the sheet, such as an MSK. A polygon whose sides cross has no true area, and goes to “Rejected features”.</source>
   <translation>Составляет ведомость поворотных точек участков или линий: координаты, длины и дирекционные углы сторон, периметр, площадь и её погрешность. В зависимости от расширения имени файла ведомость будет книгой Excel, PDF, страницей для печати, текстом или чертежом DXF.

Точки нумеруются по часовой стрелке с северо-запада, сквозной нумерацией по всем частям и вырезам. Общие точки смежных участков имеют одинаковые номера. Линии сохраняют своё направление. Длины, углы и площади вычисляются на плоскости по округлённым координатам, поэтому согласуются с ведомостью.

Для слоя в градусах выберите плоскую систему координат ведомости, например МСК. У полигона с самопересечением нет правильной площади, и он попадает в «Отклонённые объекты».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Parcels or lines</source>
   <translation>Участки или линии</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Name field</source>
   <translation>Поле названий</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>System of the sheet, if not the layer's own</source>
   <translation>Система координат ведомости, если она не та, что у слоя</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>It gives the error of the area. With 0, the sheet does not state one.</source>
   <translation>По ней вычисляется погрешность площади. При 0 она в ведомости не указывается.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>RMS error of a corner, Mt, m</source>
   <translation>СКП положения точки Mt, м</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Number of the first corner</source>
   <translation>Номер первой точки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Letters before each number</source>
   <translation>Буквы перед номером, например «н»</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Coordinate sheet</source>
   <translation>Ведомость координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Numbered corners</source>
   <translation>Пронумерованные точки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>A sheet needs plane coordinates in metres. Choose a system in “{label}”.</source>
   <translation>Для ведомости нужны плоские координаты в метрах. Выберите систему в поле «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>A sheet holds at most {limit} corners. Select fewer features.</source>
   <translation>Ведомость вмещает не более {limit} точек. Выберите меньше объектов.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Total area: {area:.2f} m².</source>
   <translation>Общая площадь: {area:.2f} м².</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Boundaries: {count}. Corners: {corners}.</source>
   <translation>Границ: {count}. Поворотных точек: {corners}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>The feature is neither a polygon nor a line.</source>
   <translation>Объект не является ни полигоном, ни линией.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Arcs were replaced by chords, one for each degree of their turn.</source>
   <translation>Дуги заменены хордами, по одной на каждый градус поворота.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Its sides cross or its parts overlap. Repair the geometry.</source>
   <translation>Его стороны пересекаются или части накладываются. Исправьте геометрию.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Here lengths in {crs} differ from those on the ground by {percent:.1f}%, and areas by more. Choose a survey system in “{label}”.</source>
   <translation>Здесь длины в {crs} отличаются от длин на местности на {percent:.1f}%, а площади ещё больше. Выберите МСК или зону Гаусса-Крюгера в поле «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>RMS error of a corner</source>
   <translation>Средняя квадратическая погрешность положения точки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/boundary_catalogue.py" />
   <source>Coordinates of the corners of the boundary</source>
   <translation>Ведомость координат поворотных точек границы</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_points.py" />
   <source>Rows without a height: {count}. The layer therefore has no Z, and the heights are only in its field “h”.</source>
   <translation>Строк без высоты: {count}. Поэтому у слоя нет Z, и высоты записаны только в поле «h».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>“{name}”, from line {line}, is left out. {reason}</source>
   <translation>Объект «{name}», начинающийся со строки {line}, пропущен. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>Correct the catalogue.</source>
   <translation>Исправьте каталог.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>The sides of these parcels cross. Check the order of their corners: {names}.</source>
   <translation>Стороны этих участков пересекаются. Проверьте порядок точек: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>These names stand in several places of the catalogue, and each place gave a feature of its own: {names}. If one boundary is meant, put its rows together.</source>
   <translation>Эти названия встречаются в нескольких местах каталога, и каждое место дало отдельный объект: {names}. Если это одна граница, поставьте её строки подряд.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/catalogue_shapes.py" />
   <source>Boundaries built: {count}.</source>
   <translation>Построено границ: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Change Gauss-Krüger zone</source>
   <translation>Сменить зону Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>zone, central meridian, Gauss-Kruger, project, MSK, SK-63</source>
   <translation>пересчёт из зоны в зону, зона, осевой меридиан, Гаусс-Крюгер, проекция, МСК, СК-63</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Projects a layer into a 6° or 3° Gauss-Krüger zone, or onto any central meridian. The datum does not change, so the conversion is exact.

Give the zone number, or the central meridian, such as 37 20 or 37°20′. If you give neither, the zone that holds most features is used. With a non-standard meridian the false easting is 500 000 m, without a zone number.

To project into a zone of an MSK or of SK-63, choose it as the regional system; the datum is then changed if necessary. If the layer is already in an MSK, the number of the other zone is enough.</source>
   <translation>Проецирует слой в 6° или 3° зону Гаусса-Крюгера либо на любой осевой меридиан. Датум не меняется, поэтому пересчёт точный.

Укажите номер зоны или осевой меридиан, например 37 20 или 37°20′. Если не указать ни того ни другого, берётся зона, в которой больше всего объектов. При нестандартном меридиане к ординатам прибавляется 500 000 м без номера зоны.

Чтобы пересчитать слой в зону МСК или СК-63, выберите её как региональную систему; датум тогда при необходимости меняется. Если слой уже в МСК, достаточно номера другой зоны.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Input layer</source>
   <translation>Исходный слой</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Zone number</source>
   <translation>Номер зоны</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>In the new zone</source>
   <translation>В новой зоне</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Number of transformed features</source>
   <translation>Число преобразованных объектов</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Give the regional system or the central meridian, not both.</source>
   <translation>Задайте либо региональную систему, либо осевой меридиан.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>{system} has no zone {zone}. Its zones are: {names}.</source>
   <translation>В системе {system} нет зоны {zone}. Её зоны: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>Give the zone's number or the central meridian, not both.</source>
   <translation>Задайте либо номер зоны, либо осевой меридиан.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>The meridian is non-standard, so the eastings have no zone number.</source>
   <translation>Меридиан нестандартный, поэтому в ординатах нет номера зоны.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/change_zone.py" />
   <source>The zone cannot be found from the features. Give the zone number.</source>
   <translation>По объектам слоя определить зону не удалось. Укажите номер зоны.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Convert a coordinate catalogue</source>
   <translation>Пересчитать каталог координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>convert coordinates, conversion, transform, recalculate, catalogue, list, points, CSV, Excel, GNSS, GPS, WGS 84, WGS84, SK-42, SK-63, SK-95, GSK-2011, UCS-2000, MSK, Baltic heights</source>
   <translation>пересчёт координат, перевод координат, перевести, преобразование координат, преобразовать, конвертер, каталог, список, точки, ГНСС, СК-42, СК-63, СК-95, ГСК-2011, УСК-2000, МСК, балтийские высоты</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Converts a catalogue of points from one coordinate system to another, from a file to a file. It reads text files and workbooks, and writes text, a workbook, a PDF, a page to print or a DXF drawing. Names, further columns and the order of the rows are kept.

To turn GNSS heights into Baltic ones, choose ellipsoidal heights in “Source heights” and Baltic 1977 in “Target heights”. For centimetre accuracy, give a site calibration as the transformation file. Leave a system empty for a site grid that has no CRS.

The separator, the encoding and the columns are guessed, and the log says how. X is the northing, unless the header says otherwise. A bad row is left out and reported with its line number, and the other rows are converted. The limit is 128 MB.</source>
   <translation>Пересчитывает каталог точек из одной системы координат в другую, из файла в файл. Читает текстовые файлы и книги Excel, а записывает текст, книгу Excel, PDF, страницу для печати или чертёж DXF. Названия, дополнительные столбцы и порядок строк сохраняются.

Чтобы перевести высоты ГНСС в балтийские, выберите геодезические высоты в параметре «Исходные высоты» и Балтийскую систему 1977 года в параметре «Целевые высоты». Для сантиметровой точности укажите калибровку участка как файл преобразования. Для условной системы без СК оставьте поле системы пустым.

Разделитель, кодировка и столбцы определяются автоматически и указываются в журнале. X направлен на север, если в заголовке не сказано иное. Строка с ошибкой пропускается, её номер сообщается, а остальные строки пересчитываются. Предельный размер файла — 128 МБ.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Put the old coordinates beside the new ones</source>
   <translation>Вывести исходные координаты рядом с новыми</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>In a workbook, put the title and the systems above the table</source>
   <translation>В книге Excel указать над таблицей заголовок и системы</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Number of skipped rows</source>
   <translation>Число пропущенных строк</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Choose both coordinate systems, or give a transformation file for a site grid.</source>
   <translation>Выберите обе системы координат или, для условной системы, укажите файл преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Points converted: {count}.</source>
   <translation>Пересчитано точек: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>The column “{title}” seems to hold ellipsoidal heights, but is read as {heights}.</source>
   <translation>Похоже, в столбце «{title}» геодезические высоты, но он прочитан как: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Rows without a height: {count}. They are taken on the ellipsoid, at height 0.</source>
   <translation>Строк без высоты: {count}. Эти точки приняты на эллипсоиде, на высоте 0.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Heights converted from</source>
   <translation>Высоты пересчитаны из</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/convert_catalogue.py" />
   <source>Lines of the source left out</source>
   <translation>Пропущенные строки исходного файла</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Export coordinate catalogue</source>
   <translation>Экспорт каталога координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>catalogue, CSV, text, Excel, Pinnacle, points, export</source>
   <translation>каталог, ведомость координат, текст, пункты, точки, экспорт, выгрузить координаты</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Writes points as a catalogue: name, X (north), Y (east) and height; or latitude and longitude; or geocentric X, Y and Z. The datum stays the layer's. Points can each be written in their own Gauss-Krüger zone.

The extension of the file's name chooses between text, a DXF drawing, a workbook, a PDF and a page to print. The last two are documents to hand in, with a title and the names of the systems. A workbook becomes one if you give it a title.

Names come from the field “name”, and heights from Z or else from the field “h”, unless you choose other fields. In text, a name that a spreadsheet would run as a formula gets an apostrophe in front; the import removes it.</source>
   <translation>Записывает пункты в каталог: имя, X (север), Y (восток) и высота; либо широта и долгота; либо геоцентрические X, Y и Z. Датум остаётся как у слоя. Каждый пункт можно записать в его зоне Гаусса-Крюгера.

Расширение имени файла задаёт формат: текст, чертёж DXF, книга Excel, PDF или страница для печати. Два последних — это документы для сдачи, с заголовком и названиями систем. Книга становится таким документом, если задать заголовок.

Названия берутся из поля «name», а высоты — из Z или из поля «h», если не выбраны другие поля. В тексте перед названием, которое электронная таблица приняла бы за формулу, ставится апостроф; при импорте он удаляется.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Height field</source>
   <translation>Поле высоты</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>As in the layer</source>
   <translation>Как в слое</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Each point in its own 6° zone</source>
   <translation>Каждый пункт в своей 6-градусной зоне</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Each point in its own 3° zone</source>
   <translation>Каждый пункт в своей 3-градусной зоне</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Latitude and longitude</source>
   <translation>Широта и долгота</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Further fields</source>
   <translation>Дополнительные поля</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>{datum}, Gauss-Krüger zones of {width}°</source>
   <translation>{datum}, зоны Гаусса-Крюгера шириной {width}°</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Heights are taken from “{field}”.</source>
   <translation>Высоты взяты из «{field}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Points: {count}. Datum: {datum}.</source>
   <translation>Пунктов: {count}. Датум: {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/export_catalogue.py" />
   <source>Marks for a missing height, such as −9999, are written as empty cells.</source>
   <translation>Признаки отсутствия высоты, например −9999, записаны как пустые ячейки.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>The table “{name}” is left out. {reason}</source>
   <translation>Таблица «{name}» пропущена. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It is a view, and may show a table that was left out.</source>
   <translation>Это представление, и оно может показывать пропущенную таблицу.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>The picture is not georeferenced.</source>
   <translation>У изображения нет привязки.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It states its own heights ({heights}), and they are used as the source.</source>
   <translation>В файле указаны собственные высоты ({heights}), и они приняты за исходные.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It states its own CRS, {crs}, so the source CRS was not applied to it.</source>
   <translation>В файле указана своя система координат, {crs}, поэтому выбранная исходная система к нему не применялась.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>It states no CRS. Choose one in “{label}”, and run again.</source>
   <translation>Система координат не указана. Выберите её в поле «{label}» и запустите ещё раз.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_conversion.py" />
   <source>The result cannot be written as {old}, so it is written as {new}.</source>
   <translation>Результат нельзя записать в формате {old}, поэтому он записан в формате {new}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/file_kinds.py" />
   <source>The folder holds over {count} files. Convert its subfolders one by one.</source>
   <translation>В папке больше {count} файлов. Преобразуйте её подпапки по одной.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Add Gauss-Krüger coordinates</source>
   <translation>Добавить координаты Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>zone, convergence, scale, overlap strip, Gauss-Kruger, attributes</source>
   <translation>зона, сближение меридианов, масштаб, полоса перекрытия, Гаусса-Крюгера, атрибуты, zone, Gauss-Kruger</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Adds to each point its zone, x (north), y (east), meridian convergence in degrees and scale, in the point's own zone. They are on the layer's datum unless you choose another. For GNSS points choose SK-42 or the datum of your catalogues: on WGS 84 the same point has coordinates that differ by about 150 m.

A point within 30′ of a zone boundary also gets its values in the neighbouring zone, in the fields that begin with overlap_. Geometries do not change.</source>
   <translation>Добавляет к каждой точке номер зоны, x (на север), y (на восток), сближение меридианов в градусах и масштаб в её собственной зоне. Они вычисляются на датуме слоя, если не выбран другой. Для точек ГНСС выберите СК-42 или датум ваших каталогов: на WGS 84 координаты той же точки отличаются примерно на 150 м.

Точка в пределах 30′ от границы зоны получает также значения в соседней зоне, в полях, начинающихся с overlap_. Геометрия не меняется.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>The layer's own</source>
   <translation>Как у слоя</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Datum of the coordinates</source>
   <translation>Датум координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>Gauss-Krüger coordinates</source>
   <translation>Координаты Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/gauss_krueger_coordinates.py" />
   <source>The coordinates are on {datum}, which is not a datum of the state Gauss-Krüger zones. They can differ from those of SK-42 by over 100 m. If you need state coordinates, choose their datum in “{label}”.</source>
   <translation>Координаты вычислены на датуме {datum}, на котором нет государственных зон Гаусса-Крюгера. Они могут отличаться от координат СК-42 более чем на 100 м. Если нужны государственные координаты, выберите их датум в поле «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Import coordinate catalogue</source>
   <translation>Импорт каталога координат</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>catalogue, CSV, text, Excel, Pinnacle, points, import, polygon from coordinates</source>
   <translation>каталог, текст, точки, импорт, загрузить координаты, полигон по координатам, участок по координатам</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Makes points, polygons or lines from a catalogue in a text file, a workbook or a Pinnacle table. Choose the CRS that it is written in: plane, geodetic or geocentric. The encoding, the separator and the columns are guessed, and the log says how; the advanced settings override the guess.

X is the northing and the latitude comes first, unless the header says otherwise. Rows of other Gauss-Krüger zones are recognised by their eastings and brought into the CRS's zone. Names stay as typed, and other columns are kept as text.

For polygons and lines, a new one begins under a heading, or where the column of parcels changes. A contour ends where its first point is repeated, and a contour inside another is a hole.

A bad row stops the import, with its line number, unless you choose to skip bad rows. The limit is 128 MB.</source>
   <translation>Строит точки, полигоны или линии по каталогу из текстового файла, книги Excel или таблицы Pinnacle. Выберите систему координат, в которой он составлен: плоскую, геодезическую или геоцентрическую. Кодировка, разделитель и столбцы определяются автоматически и указываются в журнале; их можно задать в дополнительных параметрах.

Если в заголовке не сказано иное, X направлен на север, а широта идёт первой. Строки из других зон Гаусса-Крюгера распознаются по ординатам и пересчитываются в зону СК. Имена не меняются, остальные столбцы сохраняются как текст.

Новый полигон или линия начинается под заголовком или там, где меняется значение в столбце участков. Контур заканчивается повтором первой точки, а контур внутри другого считается вырезом.

Ошибочная строка останавливает импорт с указанием её номера, если не включён пропуск таких строк. Предел — 128 МБ.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>CRS of the catalogue</source>
   <translation>СК каталога</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>What to build</source>
   <translation>Что построить</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Polygons</source>
   <translation>Полигоны</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Lines</source>
   <translation>Линии</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Skip bad rows</source>
   <translation>Пропускать ошибочные строки</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Column of parcels or lines</source>
   <translation>Столбец с обозначением участка или линии</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Its title, or its number from 1.</source>
   <translation>Заголовок столбца или его номер, считая с 1.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Imported catalogue</source>
   <translation>Импортированный каталог</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Geocentric coordinates can only be imported as points.</source>
   <translation>Геоцентрические координаты можно импортировать только как точки.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/import_catalogue.py" />
   <source>Bad rows in {name}: {count}. Correct them, or switch on “Skip bad rows”.</source>
   <translation>Ошибочных строк в {name}: {count}. Исправьте их или включите «Пропускать ошибочные строки».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>converted</source>
   <translation>преобразован</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>partly converted</source>
   <translation>преобразован частично</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>copied unchanged</source>
   <translation>скопирован без изменений</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>failed</source>
   <translation>ошибка</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>left out, because it is not a layer</source>
   <translation>пропущен, так как это не слой</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Drawings, MapInfo's NonEarth tables and shapefiles without a .prj need it.</source>
   <translation>Нужна для чертежей, таблиц MapInfo в план-схеме и шейп-файлов без .prj.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>CRS of the files that state none</source>
   <translation>Система координат файлов, в которых она не указана</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Use the source CRS and heights also for files that state others</source>
   <translation>Применять исходную СК и высоты и к файлам, в которых указаны другие</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Leave it empty to return to a site grid by a transformation file.</source>
   <translation>Оставьте пустым, чтобы вернуться в условную систему площадки по файлу преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files converted</source>
   <translation>Преобразовано файлов</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Finished earlier</source>
   <translation>Обработано ранее</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files that failed</source>
   <translation>Файлов с ошибками</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Cancelled. The finished files are kept, and the next run skips them.</source>
   <translation>Отменено. Готовые файлы сохранены, и следующий запуск их пропустит.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>A map cannot be in a geocentric CRS. Use “Transform layer”.</source>
   <translation>Карта не может быть в геоцентрической системе координат. Используйте инструмент «Пересчитать слой».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>The file of this name in the result is from an earlier run.</source>
   <translation>Файл с этим именем в папке результата остался от прежнего запуска.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>finished earlier</source>
   <translation>преобразован ранее</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>No file could be converted. {file}: {reason}</source>
   <translation>Не удалось преобразовать ни одного файла. {file}: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files converted: {converted}. Finished earlier: {skipped}. Failed: {failed}.</source>
   <translation>Преобразовано файлов: {converted}. Готово ранее: {skipped}. С ошибками: {failed}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>These files are not layers, and are left out: {names}.</source>
   <translation>Эти файлы не являются слоями и пропущены: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>These files failed, wholly or in part. Correct them and run again: {names}.</source>
   <translation>Эти файлы не пересчитаны или пересчитаны лишь частично. Исправьте их и запустите снова: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Features that could not be transformed: {count}. See the table of files.</source>
   <translation>Объектов, которые не удалось преобразовать: {count}. См. таблицу файлов.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Files</source>
   <translation>Файлы</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>File</source>
   <translation>Файл</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Outcome</source>
   <translation>Итог</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Features</source>
   <translation>Объектов</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Remarks</source>
   <translation>Примечания</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>The record of the earlier run was damaged and has been set aside as {path}. All the files are converted again.</source>
   <translation>Журнал прежнего запуска повреждён и отложен как {path}. Все файлы преобразуются заново.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>Heights in drawings, rasters and attribute fields are not converted. These files still hold old heights: {names}.</source>
   <translation>Высоты в чертежах, растрах и полях атрибутов не пересчитываются. В этих файлах остались прежние высоты: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/many_files.py" />
   <source>These files are converted, but the log has warnings about them: {names}.</source>
   <translation>Эти файлы пересчитаны, но в журнале есть предупреждения о них: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Split layer by zone</source>
   <translation>Разделить слой по зонам</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>zone, split, Gauss-Krüger, separate</source>
   <translation>зона, разделить, Гаусс-Крюгер, разбить</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Writes one GeoPackage for each Gauss-Krüger zone that the layer reaches, projected into that zone on the layer's datum: zone_07.gpkg, zone_08.gpkg and so on.

Features are not cut: each goes whole to the zone that holds its middle.

With a regional system, such as MSK-50, each feature goes to the zone with the nearest central meridian. If the layer is already in an MSK but mixes coordinates of several zones, each feature goes to the zone whose number its easting begins with, and keeps its coordinates.</source>
   <translation>Записывает по одному файлу GeoPackage для каждой зоны Гаусса-Крюгера, которую затрагивает слой, в проекции этой зоны на датуме слоя: zone_07.gpkg, zone_08.gpkg и так далее.

Объекты не разрезаются: каждый целиком попадает в зону, где лежит его середина.

Если выбрана региональная система, например МСК-50, каждый объект попадает в зону с ближайшим осевым меридианом. Если слой уже в МСК, но в нём смешаны координаты нескольких зон, каждый объект попадает в зону, с номера которой начинается его ордината, и сохраняет свои координаты.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Add the layers to the project</source>
   <translation>Добавить слои в проект</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Folder for the zones</source>
   <translation>Папка для зон</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Layers</source>
   <translation>Слои</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>The state zones are used. For the zones of {name}, give it in “{label}”.</source>
   <translation>Используются государственные зоны. Чтобы получить зоны системы {name}, укажите её в поле «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Zone {number}</source>
   <translation>Зона {number}</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>Features in each zone: {counts}.</source>
   <translation>Объектов по зонам: {counts}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>No feature has a zone, so no layer was written.</source>
   <translation>Ни для одного объекта не определена зона, поэтому слои не записаны.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/split_by_zone.py" />
   <source>The feature has no geometry.</source>
   <translation>У объекта нет геометрии.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Transform folder</source>
   <translation>Пересчитать папку</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>convert, conversion, batch, reproject, archive, GeoPackage, shapefile, MapInfo, TAB, DXF, MSK</source>
   <translation>пакетный пересчёт, перевод, преобразовать, перепроецировать, архив, шейп-файл, чертежи, МСК</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Transforms every vector layer, drawing and raster in a folder and its subfolders, or every table of one GeoPackage, in the same way as “Transform layer” and “Transform raster”. The new folder has the same subfolders, names, formats and styles. The inputs are not changed.

Each file is read in its own CRS. For files that state none, such as drawings, choose their CRS.

A bad file does not stop the run: the log and the report say what became of each file. A second run to the same folder converts only the files that failed, are new or have changed, even after a cancelled run.</source>
   <translation>Преобразует все векторные слои, чертежи и растры в папке и её подпапках или все таблицы одного GeoPackage так же, как «Пересчитать слой» и «Пересчитать растр». В новой папке остаются те же подпапки, имена, форматы и стили. Исходные файлы не меняются.

Каждый файл читается в своей системе координат. Для файлов, в которых она не указана, например для чертежей, выберите её сами.

Файл с ошибкой не останавливает работу: в журнале и отчёте сказано, что стало с каждым файлом. Повторный запуск в ту же папку преобразует только файлы с ошибками, новые и изменённые, даже после отмены.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Input folder</source>
   <translation>Исходная папка</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Or a single GeoPackage</source>
   <translation>Или один GeoPackage</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Transformed folder</source>
   <translation>Папка с результатом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>Choose either a folder or a single GeoPackage.</source>
   <translation>Выберите либо папку, либо один GeoPackage.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>The results would overwrite the inputs. Choose another folder.</source>
   <translation>Результаты перезаписали бы исходные файлы. Выберите другую папку.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_folder.py" />
   <source>{path} holds no layers, drawings or rasters.</source>
   <translation>В {path} нет слоёв, чертежей или растров.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>Transform layer</source>
   <translation>Пересчитать слой</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>convert coordinates, conversion, reproject, datum, SK-42, SK-63, SK-95, GSK-2011, PZ-90, UCS-2000, WGS 84, WGS84, MSK, Helmert, Baltic heights, GNSS, GPS, shapefile, MapInfo, DXF, AutoCAD</source>
   <translation>пересчёт координат, пересчёт слоя, перевод координат, перевести, преобразование координат, преобразовать, перепроецировать, датум, СК-42, СК-63, СК-95, ГСК-2011, ПЗ-90, УСК-2000, МСК, Гельмерт, балтийские высоты, ГНСС, шейп-файл, чертёж, Автокад</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>Transforms a vector layer between CRSs on SK-42, SK-95, PZ-90, GSK-2011, UCS-2000, WGS 84, the ITRF and other known datums, regional systems (MSK) included. By default it uses the state parameters, through PZ-90.11. The log and the report name each step and the accuracy, which is about 4 m for SK-42 because its network is distorted. You can give a transformation file or seven parameters of your own instead.

Z is converted when the height systems of both the source and the target are known: from “Source heights” and “Target heights”, from a 3D or compound CRS such as EPSG:4979, or from a site calibration. Otherwise Z is kept. Baltic heights come from the bundled EGM2008 geoid, which is good to a few decimetres, or from your own height grid. The log says what happened to Z, and a GeoPackage or a temporary layer remembers its height system. Attributes and M values stay as they are.

From a DXF to a DXF, the whole drawing is converted with its blocks, texts, arcs, hatches and layers. From a MapInfo TAB to a TAB, text objects and styles are kept.

The run stops if the eastings belong to another zone, or if X and Y are swapped. A feature that cannot be transformed goes to “Rejected features” with the reason.</source>
   <translation>Пересчитывает векторный слой между системами координат на СК-42, СК-95, ПЗ-90, ГСК-2011, УСК-2000, WGS 84, ITRF и других известных датумах, включая региональные системы (МСК). По умолчанию используются государственные параметры, через ПЗ-90.11. В журнале и отчёте указаны все шаги и точность; для СК-42 она составляет около 4 м, потому что её сеть деформирована. Вместо этих параметров можно задать файл преобразования или свои семь параметров.

Z пересчитывается, когда известны и исходная, и целевая системы высот: из параметров «Исходные высоты» и «Целевые высоты», из трёхмерной или составной СК, например EPSG:4979, или из калибровки участка. Иначе Z не меняется. Балтийские высоты получаются по встроенному геоиду EGM2008 с точностью в несколько дециметров или по вашей сетке высот. В журнале сказано, что стало с Z, а GeoPackage или временный слой запоминает систему высот. Атрибуты и значения M не меняются.

Из DXF в DXF чертёж пересчитывается целиком, с блоками, текстами, дугами, штриховками и слоями. Из MapInfo TAB в TAB сохраняются текстовые объекты и стили.

Работа останавливается, если ординаты относятся к другой зоне или X и Y перепутаны. Объект, который нельзя пересчитать, попадает в «Отклонённые объекты» с указанием причины.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>Transformed</source>
   <translation>Результат пересчёта</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_layer.py" />
   <source>The chain as a transformation file</source>
   <translation>Цепочка в виде файла преобразования</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Transform project</source>
   <translation>Пересчитать проект</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>convert, conversion, reproject, all layers, layouts, styles, package, MSK, GSK-2011, qgz</source>
   <translation>пересчёт проекта, перевод, преобразовать, перепроецировать, все слои, макеты, стили, упаковать, МСК, ГСК-2011</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Writes a new project in another CRS, with transformed copies of its data in a folder beside it. Styles, labels, joins and layouts are kept. Views, bookmarks, annotations and the maps of layouts show the same places at the same scales. The old project and its data are not changed.

Files are converted as by “Transform folder”, each from the CRS that its layer has in the project. Web maps, databases and files that fail stay connected to their old sources, and the report lists them. A second run converts only what is left.</source>
   <translation>Записывает новый проект в другой системе координат, а преобразованные копии его данных кладёт в папку рядом с ним. Стили, подписи, связи и макеты сохраняются. Виды, закладки, аннотации и карты макетов показывают те же места в тех же масштабах. Старый проект и его данные не меняются.

Файлы преобразуются так же, как в «Пересчитать папку», каждый из той системы координат, которая задана его слою в проекте. Веб-карты, базы данных и файлы с ошибками остаются подключёнными к старым источникам и перечисляются в отчёте. Повторный запуск преобразует только то, что осталось.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>QGIS projects (*.qgz *.qgs)</source>
   <translation>Проекты QGIS (*.qgz *.qgs)</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Project, if not the open one</source>
   <translation>Файл проекта (по умолчанию открытый проект)</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>New project</source>
   <translation>Новый проект</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Folder of data</source>
   <translation>Папка с данными</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Give the new project the extension .qgz or .qgs.</source>
   <translation>Дайте новому проекту расширение .qgz или .qgs.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>These layers are not converted. They keep their old sources and CRSs, and QGIS places them by its own transformations: {names}.</source>
   <translation>Эти слои не преобразованы. У них остались прежние источники и системы координат, и QGIS размещает их своими преобразованиями: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Views, maps and annotations that stay in their old CRS: {count}.</source>
   <translation>Видов, карт и аннотаций, оставшихся в прежней системе координат: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>Choose a file for “{label}”.</source>
   <translation>Выберите файл для параметра «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_project.py" />
   <source>The layer “{name}” has unsaved edits. Save them or discard them first.</source>
   <translation>В слое «{name}» есть несохранённые правки. Сначала сохраните или отмените их.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Nearest neighbour</source>
   <translation>Ближайший сосед</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Bilinear</source>
   <translation>Билинейная</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Cubic</source>
   <translation>Кубическая</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Cubic spline</source>
   <translation>Кубический сплайн</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Lanczos</source>
   <translation>Ланцош</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Average</source>
   <translation>Среднее</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Most frequent value</source>
   <translation>Наиболее частое значение</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Change with the datum if the file says that it holds ζ, ξ or η</source>
   <translation>Менять вместе с датумом, если в файле указано, что это ζ, ξ или η</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Geoid heights, which change with the datum</source>
   <translation>Высоты геоида, меняются вместе с датумом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Never change</source>
   <translation>Никогда не меняются</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Deflections in the meridian ξ, ″, which change with the datum</source>
   <translation>Уклонения отвесной линии в меридиане ξ, ″, которые меняются вместе с датумом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Deflections in the prime vertical η, ″, which change with the datum</source>
   <translation>Уклонения отвесной линии в первом вертикале η, ″, которые меняются вместе с датумом</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Gravity anomalies, from the 1971 system to PZ-90.11</source>
   <translation>Аномалии силы тяжести, из системы 1971 года в ПЗ-90.11</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Gravity anomalies, from PZ-90.11 to the 1971 system</source>
   <translation>Аномалии силы тяжести, из ПЗ-90.11 в систему 1971 года</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Resampling</source>
   <translation>Передискретизация</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Transform raster</source>
   <translation>Пересчитать растр</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>convert, conversion, reproject, warp, datum, SK-42, SK-95, GSK-2011, map, orthophoto, DEM</source>
   <translation>пересчёт растра, перевод, преобразовать, перепроецировать, трансформировать, датум, СК-42, СК-95, ГСК-2011, карта, ортофотоплан, ЦМР</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Warps a raster to another CRS by the same transformation as “Transform layer”. The resolution, nodata, palettes and the names of categories are kept. A picture with JPEG compression is compressed in the same way, unless you ask for a lossless result.

The heights in a DEM stay as they are; use “Convert heights of a raster” to change them. Geoid heights and deflections of the vertical are measured from a datum's ellipsoid, so their values change with the datum. Gravity anomalies can be converted from the 1971 system to PZ-90.11, or back.

The result has empty margins. If the raster has no nodata value, they get an unused value or an alpha band. A raster with a palette is resampled only by the nearest neighbour or the most frequent value.</source>
   <translation>Трансформирует растр в другую СК тем же преобразованием, что и «Пересчитать слой». Разрешение, значение «нет данных», палитры и названия категорий сохраняются. Изображение со сжатием JPEG сжимается так же, если вы не запросили результат без потерь.

Высоты в ЦМР не меняются; чтобы изменить их, используйте инструмент «Пересчитать высоты растра». Высоты геоида и уклонения отвесной линии отсчитываются от эллипсоида датума, поэтому их значения меняются вместе с датумом. Аномалии силы тяжести можно пересчитать из системы 1971 года в ПЗ-90.11 и обратно.

У результата есть пустые поля. Если у растра нет значения «нет данных», они получают неиспользуемое значение или альфа-канал. Растр с палитрой пересчитывается только по ближайшему соседу или по наиболее частому значению.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Input raster</source>
   <translation>Исходный растр</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Values of the cells</source>
   <translation>Значения ячеек</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Never use JPEG compression</source>
   <translation>Не использовать сжатие JPEG</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>A raster cannot be in a geocentric CRS.</source>
   <translation>Растр не может быть в геоцентрической СК.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Palette indexes cannot be averaged: the nearest neighbour is used.</source>
   <translation>Индексы палитры нельзя усреднять: применён метод ближайшего соседа.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>The values change smoothly, so they are resampled bilinearly.</source>
   <translation>Значения меняются плавно, поэтому пересчитываются билинейно.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>A virtual raster cannot hold the result. Use .tif.</source>
   <translation>Результат нельзя записать в виртуальный растр. Используйте .tif.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Result: {width} × {height} pixels.</source>
   <translation>Результат: {width} × {height} пикс.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>The values follow the datum, and change by {low} to {high}.</source>
   <translation>Значения следуют за датумом и меняются на величину от {low} до {high}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/transform_raster.py" />
   <source>Like the input, the result has JPEG compression, of quality {quality}.</source>
   <translation>Как и исходный растр, результат сжат в JPEG, с качеством {quality}.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>Zone width</source>
   <translation>Ширина зоны</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>With the zone: 7 410 453</source>
   <translation>С номером зоны: 7 410 453</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>With 500 000 only: 410 453</source>
   <translation>Только с 500 000: 410 453</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>True: −89 547</source>
   <translation>Истинная: −89 547</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>How to write Y (east)</source>
   <translation>Запись ординаты Y (восток)</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>An MSK or a district of SK-63, whose zones are used instead of the state ones.</source>
   <translation>МСК или район СК-63, зоны которых берутся вместо государственных.</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>Regional system</source>
   <translation>Региональная система</translation>
  </message>
  <message>
   <location filename="../processing/coordinates/zoning.py" />
   <source>“{name}” is not a built-in regional system with numbered zones.</source>
   <translation>«{name}» не является встроенной региональной системой с нумерованными зонами.</translation>
  </message>
  <message>
   <location filename="../processing/dialogs.py" />
   <source>Choose…</source>
   <translation>Выбрать…</translation>
  </message>
  <message>
   <location filename="../processing/dialogs.py" />
   <source>Choose the layer and both CRSs first.</source>
   <translation>Сначала выберите слой и обе системы координат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>As the number of points allows</source>
   <translation>По числу пунктов</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Calibrate a site</source>
   <translation>Калибровать участок</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>site calibration, localisation, localization, GNSS, GPS, RTK, local system, MSK, Baltic heights, inclined plane, common points</source>
   <translation>калибровка участка, локализация, ГНСС, местная система, МСК, балтийские высоты, отметки, наклонная плоскость, общие пункты</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Ties GNSS coordinates to a site's X, Y and H, as a field controller does. The result is one file with which “Transform layer” takes GNSS points to the site, heights included, and back. The site may have a known CRS or none at all.

The model grows with the number of points. In plan, one point gives a shift, and two or more give a shift, a rotation and a scale. In height, one or two points give an offset over the quasigeoid, and three or more give an inclined plane. With four in plan and six in height, the accuracy can be stated too.

Each point can serve for plan, for height or for both. A site point without a height serves for plan only. Blunders are flagged in plan and in height separately.</source>
   <translation>Связывает координаты ГНСС с X, Y и H участка, как это делает полевой контроллер. Результат — один файл, по которому «Пересчитать слой» переводит точки ГНСС в систему участка вместе с высотами и обратно. СК участка может быть известна или не задана вовсе.

Модель усложняется с числом пунктов. В плане один пункт даёт сдвиг, два и более — сдвиг, разворот и масштаб. По высоте один или два пункта дают сдвиг относительно квазигеоида, три и более — наклонную плоскость. При четырёх плановых и шести высотных пунктах оценивается и точность.

Каждый пункт может служить для плана, для высоты или для того и другого. Пункт участка без высоты служит только для плана. Грубые ошибки отмечаются в плане и по высоте отдельно.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Model in plan</source>
   <translation>Модель в плане</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Model in height</source>
   <translation>Модель по высоте</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Height grid, instead of the bundled EGM2008</source>
   <translation>Сетка высот вместо встроенной EGM2008</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Allowed error in height, m</source>
   <translation>Допустимая погрешность по высоте, м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>RMS in height, m</source>
   <translation>СКП по высоте, м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/calibrate_site.py" />
   <source>Number of points flagged in height</source>
   <translation>Число пунктов, отмеченных по высоте</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Compare datum transformations</source>
   <translation>Сравнить преобразования датума</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>datum, link, EPSG, GOST 51794, parameters, accuracy, choose, difference</source>
   <translation>датум, переход, EPSG, ГОСТ 51794, параметры, точность, выбрать, расхождение</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Lists every known transformation between the datums of two CRSs where your data lie: the state parameters, the older GOST sets, the operations of PROJ's registry, and the transformations in your library. Each has its area of use, its stated accuracy, and the distance in metres between its result and the default one at that place.

Give a layer, or click a place. With neither, the middle of the CRSs' area is taken.

To use one of them in a tool such as “Transform layer”, press “Choose…” beside the transformation file, or type its code into the advanced parameter “Datum transformation”.</source>
   <translation>Перечисляет все известные преобразования между датумами двух систем координат в районе ваших данных: государственные параметры, наборы прежних ГОСТов, операции из реестра PROJ и преобразования из вашей библиотеки. Для каждого указаны область применения, заявленная точность и расстояние в метрах между его результатом и результатом по умолчанию в этом месте.

Задайте слой или укажите место на карте. Иначе берётся середина области систем координат.

Чтобы применить один из переходов, например в инструменте «Пересчитать слой», нажмите «Выбрать…» рядом с файлом преобразования или введите его код в дополнительном параметре «Преобразование датума».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Layer that shows where the data lie</source>
   <translation>Слой, задающий район данных</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Place</source>
   <translation>Место</translation>
  </message>
  <message>
   <location filename="../processing/fitting/compare_links.py" />
   <source>Choose a layer or the source CRS.</source>
   <translation>Выберите слой или исходную систему координат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>PROJ triangulation</source>
   <translation>Триангуляция PROJ</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Export transformation</source>
   <translation>Экспорт преобразования</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>PROJ, pipeline, NTv2, gsb, grid, tinshift, WKT2, MapInfo, towgs84</source>
   <translation>PROJ, конвейер, сетка, pipeline, NTv2, gsb, grid, tinshift, WKT2, MapInfo, towgs84</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Writes a transformation file in a form that other programs read.

A PROJ pipeline holds any transformation exactly. The triangles of a digital model are written to a second file beside it. WKT2 holds seven parameters as an EPSG method, and any other transformation as a PROJ pipeline. A MapInfo line holds seven parameters or a plane transformation.

An NTv2 grid and a PROJ triangulation only approximate the transformation, over the area of its common points or over an extent that you give. The log states the error of the approximation. Unless you set the step of the grid, it is chosen to keep that error under 1 cm, and subgrids are added where a digital model needs them.</source>
   <translation>Записывает файл преобразования в виде, понятном другим программам.

Конвейер PROJ точно передаёт любое преобразование. Треугольники цифровой модели записываются во второй файл рядом. В WKT2 семь параметров записываются как метод EPSG, а любое другое преобразование — как конвейер PROJ. Строка MapInfo передаёт семь параметров или преобразование на плоскости.

Сетка NTv2 и триангуляция PROJ лишь приближают преобразование в области его общих пунктов или в заданном вами охвате. Погрешность приближения указывается в журнале. Если шаг сетки не задан, он подбирается так, чтобы она была меньше 1 см, а там, где это нужно цифровой модели, добавляются вложенные сетки.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Extent of a grid or a triangulation</source>
   <translation>Охват сетки или триангуляции</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Step of a grid, arc minutes</source>
   <translation>Шаг сетки, угловые минуты</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Make the pipeline for points without heights</source>
   <translation>Создать конвейер для точек без высот</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Exported file</source>
   <translation>Экспортированный файл</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>Largest error of the export, m</source>
   <translation>Наибольшая погрешность экспорта, м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/export_transformation.py" />
   <source>This format takes the positions only. A PROJ pipeline holds the heights too.</source>
   <translation>В этот формат попадает только плановое положение. Конвейер PROJ содержит и высоты.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The pipeline takes the easting or the longitude first, in metres or degrees.</source>
   <translation>Конвейер принимает первой ординату или долготу, в метрах или градусах.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>It needs the points' heights, and transforms them too.</source>
   <translation>Ему нужны высоты точек, и он преобразует их тоже.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>An NTv2 grid shifts latitudes and longitudes, so both systems need a CRS.</source>
   <translation>Сетка NTv2 сдвигает широты и долготы, поэтому обе системы координат должны быть заданы.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The grid has {rows} × {columns} nodes, every {north:g}′ north and {east:g}′ east.</source>
   <translation>Узлов сетки: {rows} × {columns}, с шагом {north:g}′ по широте и {east:g}′ по долготе.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>Cells refined by subgrids: {count}. A program that ignores them is up to {metres:.3f} m off there, and so is PROJ going backward.</source>
   <translation>Ячеек, уточнённых вложенными сетками: {count}. Программа, которая их не учитывает, ошибается там на величину до {metres:.3f} м, как и PROJ в обратном направлении.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The grid is a rectangle and reaches beyond the model. Its shifts there only continue the model's edge: use it only among the common points.</source>
   <translation>Сетка прямоугольная и выходит за пределы модели. Её сдвиги там лишь продолжают край модели: применяйте её только между общими пунктами.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The file has {count} vertices, and leads from “{source}” to “{target}”.</source>
   <translation>Вершин в файле: {count}; он задаёт переход от «{source}» к «{target}».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>EPSG has no method for this chain: only programs built on PROJ can run it.</source>
   <translation>В EPSG нет метода для этой цепочки: выполнить её могут только программы на основе PROJ.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The operation leads from “{source}” to “{target}”.</source>
   <translation>Операция задаёт переход от «{source}» к «{target}».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The line defines “{name}”. MapInfo goes through WGS 84, so define “{other}” there as the plugin does: {line}</source>
   <translation>Строка определяет «{name}». MapInfo пересчитывает через WGS 84, поэтому задайте там «{other}» так же, как в модуле: {line}</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>It needs the file {path}, and names it by this absolute path.</source>
   <translation>Нужен также файл {path}; ссылка на него записана этим абсолютным путём.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The export differs from the transformation by {rms:.4f} m RMS and at most {largest:.4f} m, measured at {count} points.</source>
   <translation>Результат экспорта отличается от преобразования на {rms:.4f} м (СКП) и не более чем на {largest:.4f} м. Проверено точек: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/exports.py" />
   <source>The export is up to {largest:.3f} m off. Choose a smaller extent or step, or the PROJ pipeline, which loses nothing.</source>
   <translation>Ошибка экспорта достигает {largest:.3f} м. Уменьшите охват или шаг либо выберите конвейер PROJ, в котором нет потерь.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Fit seven parameters</source>
   <translation>Подобрать семь параметров</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Helmert, 7 parameters, common points, local parameters, GNSS, towgs84</source>
   <translation>Гельмерт, 7 параметров, параметры перехода, общие пункты, локальные параметры, ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Fits 7, 6 or 3 Helmert parameters by least squares to points that are known on two datums. The result keeps the shape of the source network. Use it to place an accurate new survey in an old system, or to find blunders before you build a digital model. To take GNSS points to a site's coordinates and levelled heights, use “Calibrate a site”.

You need at least three points that are not on one line, and it is best to have five or more around the area of the work. The layers may be in any CRS, or hold geocentric X, Y and Z without a CRS. Z is taken as the height. Unless both layers have Z, only the positions are fitted.</source>
   <translation>Определяет методом наименьших квадратов 7, 6 или 3 параметра Гельмерта по пунктам, известным в двух датумах. Форма исходной сети сохраняется. Так можно вписать точную новую съёмку в старую систему или найти грубые ошибки перед построением цифровой модели. Для перехода от точек ГНСС к координатам участка и нивелирным высотам используйте инструмент «Калибровать участок».

Нужно не менее трёх пунктов, не лежащих на одной прямой, а лучше пять и более вокруг района работ. Слои могут быть в любой системе координат или содержать геоцентрические X, Y и Z без неё. Z считается высотой. Если Z есть не в обоих слоях, используется только плановое положение.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Origin of the topocentric form: latitude; longitude</source>
   <translation>Начало топоцентрической формы: широта; долгота</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>On the source datum. By default, the centroid of the common points.</source>
   <translation>На исходном датуме. По умолчанию — центр тяжести общих пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_helmert.py" />
   <source>Give the origin as a latitude and a longitude, such as 55.75; 37.62.</source>
   <translation>Задайте начало широтой и долготой, например 55.75; 37.62.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>Build a digital model</source>
   <translation>Построить цифровую модель</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>common points, triangulation, Delaunay, TIN, rubber sheet, misclosure, blunder</source>
   <translation>общие пункты, триангуляция, Делоне, матрица деформаций, резиновый лист, невязка, грубая ошибка</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>Builds a digital model of the coordinate differences between two systems. It consists of a Helmert transformation and a triangulation that interpolates the remaining differences. The model reproduces the common points exactly, so the data take on the shape of the target network. Use it to move old surveys into a more accurate system. Z is not changed, and weights affect only the Helmert part.

Each point is checked against a model that is built without it, and the difference is the point's misclosure. Points outside the triangles cannot be transformed, so include at least two rows of common points beyond the area of the work. If you give that area as a working boundary, you are warned where there are fewer rows, and the model also refuses points outside the boundary. The tool needs the Python package scipy.</source>
   <translation>Строит цифровую модель разностей координат двух систем. Она состоит из преобразования Гельмерта и триангуляции, по которой интерполируются остаточные разности. Модель точно воспроизводит общие пункты, поэтому данные принимают форму целевой сети. Так можно перевести старые съёмки в более точную систему. Z не меняется, а веса влияют только на преобразование Гельмерта.

Каждый пункт проверяется по модели, построенной без него; разность называется невязкой пункта. Точки вне треугольников преобразовать нельзя, поэтому за пределами района работ нужно не менее двух рядов общих пунктов. Если задать рабочую границу, вы получите предупреждение о местах, где рядов меньше, а модель будет отклонять и точки за этой границей. Нужен пакет Python scipy.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_model.py" />
   <source>The area of the work. The model will refuse points outside it.</source>
   <translation>Район работ. Точки вне его модель преобразовывать не будет.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_plane.py" />
   <source>Fit a plane transformation</source>
   <translation>Подобрать преобразование на плоскости</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_plane.py" />
   <source>Helmert, common points, similarity, affine, rigid, site grid, four parameters</source>
   <translation>Гельмерт, общие пункты, подобие, аффинное, жёсткое, условная система, строительная сетка, четыре параметра, Helmert, affine</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_plane.py" />
   <source>Fits a shift, a rotation and a scale in the plane by least squares to points that are known in two systems. The rigid model keeps the scale at 1, and the affine model gives each axis its own rotation and scale. Z is not changed.

Two points are enough for a solution, or three for the affine model, but nothing checks it until you add more. A layer may have no CRS, as is usual for a site grid. A layer in degrees is projected first.</source>
   <translation>Определяет методом наименьших квадратов сдвиг, разворот и масштаб на плоскости по пунктам, известным в двух системах. В жёсткой модели масштаб равен 1, а в аффинной у каждой оси свои разворот и масштаб. Z не меняется.

Для решения достаточно двух пунктов, для аффинной модели — трёх, но без дополнительных пунктов оно ничем не контролируется. У слоя может не быть системы координат, как обычно у строительной сетки. Слой в градусах сначала проецируется.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Fit seven parameters sheet by sheet</source>
   <translation>Подобрать семь параметров по листам</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Helmert, common points, local parameters, map sheets, RMS, deformation</source>
   <translation>Гельмерт, общие пункты, локальные параметры, листы карт, СКП, деформация, Helmert, RMS</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Fits 7, 6 or 3 parameters for each map sheet that contains a common point, and draws a map of the sheets coloured by the RMS of their residuals. In SK-42, separate parameters for each 1:200 000 sheet leave residuals under 10 cm on most sheets.

The fit of a sheet also uses the points in a margin around it. If that gives fewer than five points, the margin is widened by up to one sheet. The sheets are laid out on the datum of the source points. The parameters of neighbouring sheets give different results along their common side, so build a digital model for work that crosses it.</source>
   <translation>Определяет 7, 6 или 3 параметра для каждого листа карты, на котором есть общий пункт, и строит схему листов, окрашенных по СКП остаточных расхождений. В СК-42 отдельные параметры для каждого листа 1:200 000 оставляют на большинстве листов расхождения меньше 10 см.

Для листа используются и пункты в полосе вокруг него. Если пунктов меньше пяти, полоса расширяется, но не более чем на один лист. Листы строятся на датуме исходной системы. Параметры соседних листов дают разные результаты вдоль общей рамки, поэтому для работ, которые её пересекают, постройте цифровую модель.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Margin of supporting points, sheets</source>
   <translation>Полоса окружающих пунктов, в листах</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Parameters by sheets</source>
   <translation>Параметры по листам</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Folder for each sheet's transformation file</source>
   <translation>Папка для файлов преобразования по листам</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Under {metres} m</source>
   <translation>Менее {metres} м</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>{metres} m or more</source>
   <translation>{metres} м и более</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheets: {count}.</source>
   <translation>Листов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheets with too few or unsuitable points (see the remarks): {count} ({names}).</source>
   <translation>Листы, где пунктов слишком мало или они непригодны (см. примечания): {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>The RMS in plan is {median} m on the median sheet, and {worst} m on the worst.</source>
   <translation>СКП в плане: медиана по листам {median} м, на худшем листе {worst} м.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheets</source>
   <translation>Листы</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>The distribution of the RMS over the sheets.</source>
   <translation>Распределение СКП по листам.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>Sheet</source>
   <translation>Лист</translation>
  </message>
  <message>
   <location filename="../processing/fitting/fit_sheets.py" />
   <source>No fit</source>
   <translation>Нет решения</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Import transformation</source>
   <translation>Импорт преобразования</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>NTv2, gsb, GeoTIFF, grid, tinshift, triangulation, PROJ, library</source>
   <translation>NTv2, gsb, GeoTIFF, сетка, tinshift, триангуляция, PROJ, библиотека</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Makes a transformation file from an NTv2 grid (either byte order, with subgrids), a grid in PROJ's GeoTIFF form, or a PROJ triangulation file. The result holds all the data and works in both directions.

The source and target CRSs are read from the file if it names them. Otherwise choose them yourself, in the direction in which the file transforms. For a grid, only their datums matter. These formats do not state an accuracy. If you know it, enter it, and the reports will show it.

Give a name to keep the result in your library of transformations. A Pulkovo transformation file, such as one from a colleague, is always added to the library.</source>
   <translation>Создаёт файл преобразования из сетки NTv2 (с любым порядком байтов, с вложенными сетками), сетки GeoTIFF для PROJ или файла триангуляции PROJ. Результат содержит все данные и работает в обе стороны.

Исходная и целевая системы координат берутся из файла, если они в нём указаны. Иначе выберите их сами, в том направлении, в котором преобразует файл. Для сетки важны только их датумы. Точность в этих форматах не указывается. Если она вам известна, введите её, и она появится в отчётах.

Задайте название, чтобы сохранить результат в библиотеке преобразований. Файл преобразования Pulkovo, например полученный от коллеги, всегда добавляется в библиотеку.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Grids, triangulations and transformation files (*.gsb *.tif *.tiff *.json)</source>
   <translation>Сетки, триангуляции и файлы преобразований (*.gsb *.tif *.tiff *.json)</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>Input file</source>
   <translation>Исходный файл</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The file states its own CRSs and accuracy, and those are kept.</source>
   <translation>В файле указаны его собственные системы координат и точность; они и сохранены.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The file asks to extrapolate, but points outside it will be refused.</source>
   <translation>Файл предписывает экстраполяцию, но точки за его пределами будут отклонены.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The grid's header names no known datum (“{text}”). Give “{label}”.</source>
   <translation>В заголовке сетки нет известного датума («{text}»). Задайте параметр «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/fitting/import_transformation.py" />
   <source>The file does not state “{label}”, so a plane without a CRS is assumed.</source>
   <translation>В файле не указан параметр «{label}», поэтому принята плоскость без системы координат.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>List or share the library of transformations</source>
   <translation>Просмотреть или передать библиотеку преобразований</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>library, passport, transformation, share, export, saved</source>
   <translation>библиотека, паспорт, преобразование, передать, экспорт, сохранённые</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Lists the transformations that are kept in your QGIS profile, each with its passport: name, source and target systems, type, accuracy, comment and model files. Give one or two CRSs to list only those that fit them.

To share the listed transformations, choose a folder. Each is copied there as one file, which a colleague adds to their own library with “Import transformation”.

A transformation enters the library when you fit or import it and give it a name there. Every tool then takes that name in place of a transformation file.</source>
   <translation>Перечисляет преобразования, которые хранятся в вашем профиле QGIS, с их паспортами: название, исходная и целевая системы, тип, точность, комментарий и файлы модели. Задайте одну или две системы координат, чтобы получить только подходящие к ним.

Чтобы передать перечисленные преобразования, выберите папку. Каждое копируется туда одним файлом, который коллега добавит в свою библиотеку инструментом «Импорт преобразования».

Преобразование попадает в библиотеку, если при его вычислении или импорте задать название для библиотеки. После этого любой инструмент принимает это название вместо файла преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Library of transformations</source>
   <translation>Библиотека преобразований</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Folder for copies</source>
   <translation>Папка для копий</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Number listed</source>
   <translation>Число записей</translation>
  </message>
  <message>
   <location filename="../processing/fitting/list_library.py" />
   <source>Transformations listed: {count}.</source>
   <translation>Преобразований в списке: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Remove from the library of transformations</source>
   <translation>Удалить из библиотеки преобразований</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>library, passport, transformation, delete</source>
   <translation>библиотека, паспорт, преобразование, удалить</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Deletes transformations from the library in your QGIS profile, with their passports and models. Projects that use one keep their own copy of it.

Separate several names with semicolons. An asterisk stands for any text.</source>
   <translation>Удаляет преобразования из библиотеки в вашем профиле QGIS вместе с паспортами и моделями. Проекты, в которых они применяются, сохраняют собственные копии.

Несколько названий разделяйте точкой с запятой. Звёздочка заменяет любой текст.</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Names</source>
   <translation>Названия</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>Number removed</source>
   <translation>Удалено записей</translation>
  </message>
  <message>
   <location filename="../processing/fitting/remove_from_library.py" />
   <source>The library has no transformation called “{name}”.</source>
   <translation>В библиотеке нет преобразования «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/arrows.py" />
   <source>At a scale of 1:{scale}, an arrow of 1 cm shows a deflection of {seconds}″.</source>
   <translation>В масштабе 1:{scale} стрелка длиной 1 см соответствует уклонению {seconds}″.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Astro-geodetic deflections</source>
   <translation>Астрономо-геодезические уклонения отвесной линии</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>deflection of the vertical, plumb line, astronomical, Laplace station</source>
   <translation>уклонение отвесной линии, отвес, астрономический, пункт Лапласа, deflection of the vertical, Laplace</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Compares the astronomical latitude and longitude of points with their geodetic ones, and adds xi, eta and the total deflection, in arcseconds, on the layer's datum.

The fields hold degrees, or text such as 55 45 12.5. Heights, from a field or from Z, correct ξ for the curvature of the normal plumb line, up to 0.17″ a kilometre.</source>
   <translation>Сравнивает астрономические широту и долготу пунктов с геодезическими и добавляет xi, eta и полное уклонение в угловых секундах, на датуме слоя.

Поля содержат градусы или текст вида 55 45 12.5. По высотам из поля или из Z в ξ вводится поправка за кривизну нормальной силовой линии, до 0,17″ на километр.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Field of astronomical latitudes</source>
   <translation>Поле астрономических широт</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Field of astronomical longitudes</source>
   <translation>Поле астрономических долгот</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Field of heights, instead of Z</source>
   <translation>Поле высот, вместо Z</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Deflections</source>
   <translation>Уклонения отвесной линии</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>Points without a Z are taken at height 0.</source>
   <translation>Для точек без Z принята высота 0.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/astro_deflections.py" />
   <source>The deflection is over 5′. Check the astronomical coordinates and the CRS.</source>
   <translation>Уклонение больше 5′. Проверьте астрономические координаты и СК.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Free-air anomalies</source>
   <translation>Аномалии в свободном воздухе</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Free-air anomalies of the 1971 system</source>
   <translation>Аномалии в свободном воздухе в системе 1971 года</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Bouguer anomalies</source>
   <translation>Аномалии Буге</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Bouguer anomalies of the 1971 system</source>
   <translation>Аномалии Буге в системе 1971 года</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Compute a quasigeoid from gravity anomalies</source>
   <translation>Вычислить квазигеоид по аномалиям силы тяжести</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>gravimetric quasigeoid, geoid, Stokes, Vening Meinesz, Molodensky, remove-compute-restore, terrain correction, deflection</source>
   <translation>гравиметрический квазигеоид, геоид, Стокс, Венинг-Мейнес, Молоденский, удаление-восстановление, поправка за рельеф, уклонение отвеса</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Computes the quasigeoid height ζ and the deflections ξ and η on the terrain from a raster of gravity anomalies and a DEM, by the remove-compute-restore method. It subtracts a global model from the anomalies, adds the terrain correction, integrates the residual anomalies over a spherical cap around each node, and adds the model back.

The anomalies should extend beyond the extent by the radius of the cap, which is 1° by default. Where they are missing, the global model is used instead, with a warning. If you give no extent, the result covers the raster of anomalies without that margin.

With good data the shape of the surface is right to a few centimetres, but its level differs from that of the height system by decimetres. Give the result as the grid to “Fit a local quasigeoid” to tie it to benchmarks, or directly to “Convert heights”.</source>
   <translation>Вычисляет высоту квазигеоида ζ и уклонения отвесной линии ξ и η на поверхности Земли по растру аномалий силы тяжести и ЦМР методом «удаление — вычисление — восстановление». Из аномалий вычитается глобальная модель, прибавляется поправка за рельеф, остаточные аномалии интегрируются по круговой зоне вокруг каждого узла, после чего вклад модели восстанавливается.

Аномалии должны выходить за охват на радиус зоны интегрирования, по умолчанию 1°. Там, где их нет, используется глобальная модель и выдаётся предупреждение. Если охват не задан, результат покрывает растр аномалий без этой краевой полосы.

При хороших данных форма поверхности верна до нескольких сантиметров, но её уровень отличается от уровня системы высот на дециметры. Укажите результат как сетку в инструменте «Подобрать локальный квазигеоид», чтобы привязать его к реперам, или сразу в инструменте «Пересчитать высоты».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Gravity anomalies, mGal</source>
   <translation>Аномалии силы тяжести, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The raster holds</source>
   <translation>Растр содержит</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>DEM of normal heights</source>
   <translation>ЦМР нормальных высот</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Sheet name, instead of an extent</source>
   <translation>Номенклатура листа, вместо охвата</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Datum of the result, if not that of the anomalies</source>
   <translation>Датум результата, если он не тот, что у аномалий</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>By default the result has the cells of the anomalies.</source>
   <translation>По умолчанию ячейки результата те же, что у растра аномалий.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Step, minutes of arc</source>
   <translation>Шаг, угловые минуты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Radius of the cap, degrees</source>
   <translation>Радиус зоны интегрирования, градусы</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Highest degree removed from Stokes's kernel</source>
   <translation>Наибольшая степень, исключаемая из функции Стокса</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The default is 120 divided by the radius of the cap. Give 0 to remove none.</source>
   <translation>По умолчанию — 120, делённое на радиус зоны. Задайте 0, чтобы ничего не исключать.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Density for the terrain correction, g/cm³</source>
   <translation>Плотность для поправки за рельеф, г/см³</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Give 0 if the anomalies already include the terrain correction.</source>
   <translation>Задайте 0, если поправка за рельеф уже введена в аномалии.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Density of the Bouguer layer, g/cm³</source>
   <translation>Плотность промежуточного слоя, г/см³</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The default is the density that the raster records, or else 2.3.</source>
   <translation>По умолчанию берётся плотность, записанная в растре, а если её нет — 2,3.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Gravimetric quasigeoid</source>
   <translation>Гравиметрический квазигеоид</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Narrowest margin of anomalies, degrees</source>
   <translation>Наименьшая полоса аномалий вокруг охвата, градусы</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Share of gaps in the anomalies, %</source>
   <translation>Доля пропусков в аномалиях, %</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The anomalies and the DEM must be two different rasters.</source>
   <translation>Аномалии и ЦМР должны быть двумя разными растрами.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>This tool needs a model in spherical harmonics, such as EGM2008.</source>
   <translation>Этому инструменту нужна модель в сферических гармониках, например EGM2008.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The model ends at degree {degree}. No higher degree can be removed from the kernel.</source>
   <translation>Модель ограничена степенью {degree}. Более высокие степени исключить из функции Стокса нельзя.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The cap is too small for this model, so the wavelengths that are longer than the cap and shorter than the model resolves are lost. Take a cap of at least {cap}°, or a model of a higher degree.</source>
   <translation>Зона интегрирования слишком мала для этой модели: теряются волны, которые длиннее зоны, но короче разрешения модели. Задайте радиус не меньше {cap}° или возьмите модель более высокой степени.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The cap has a radius of {cap}°. Degrees up to {degree} are removed from the kernel.</source>
   <translation>Радиус зоны интегрирования — {cap}°. Из функции Стокса исключены степени до {degree}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The raster says that it is in the 1971 system, so it is converted.</source>
   <translation>В растре указана система 1971 года, поэтому аномалии пересчитаны.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The margin of anomalies round the extent is too narrow: {margin}°, where the cap needs {cap}°. Near the edge the result is little better than the global model. Add data or take a smaller extent.</source>
   <translation>Полоса аномалий вокруг охвата слишком узка: {margin}° при нужных {cap}°. У края результат немногим лучше глобальной модели. Добавьте данные или уменьшите охват.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The anomalies have gaps in {percent}% of the cells. The global model is used there, so the result is less accurate near the gaps.</source>
   <translation>В {percent}% ячеек аномалий нет. Там используется глобальная модель, поэтому вблизи пропусков результат менее точен.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The DEM has no height in {percent}% of the cells with anomalies. The mean height around them, or sea level, is taken there, without a terrain correction.</source>
   <translation>В {percent}% ячеек с аномалиями в ЦМР нет высоты. Там принята средняя высота окрестности или уровень моря, без поправки за рельеф.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Cells left empty, far from any anomaly: {count}.</source>
   <translation>Ячеек, оставленных пустыми вдали от аномалий: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The residual anomalies have a mean of {mean} mGal and a standard deviation of {scatter} mGal.</source>
   <translation>Остаточные аномалии: среднее {mean} мГал, стандартное отклонение {scatter} мГал.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>The anomalies differ systematically from the global model, which shifts and tilts ζ. Check “{label}”: they may be Bouguer anomalies, or belong to the 1971 system.</source>
   <translation>Аномалии систематически отличаются от глобальной модели, что сдвигает и наклоняет ζ. Проверьте параметр «{label}»: возможно, это аномалии Буге или аномалии в системе 1971 года.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Residual anomalies (observed minus model), mGal</source>
   <translation>Остаточные аномалии (измеренные минус модельные), мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Terrain correction, mGal</source>
   <translation>Поправка за рельеф, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>of which from the anomalies</source>
   <translation>в том числе по аномалиям</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>To tie the surface to a height system, use “Fit a local quasigeoid”.</source>
   <translation>Чтобы привязать поверхность к системе высот, используйте инструмент «Подобрать локальный квазигеоид».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Quantity</source>
   <translation>Величина</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Least</source>
   <translation>Минимум</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Greatest</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <location filename="../processing/gravity/compute_quasigeoid.py" />
   <source>Mean</source>
   <translation>Среднее</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Fit local point masses</source>
   <translation>Подобрать локальные точечные массы</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>point masses, TM-60, local gravity model, layers, least squares</source>
   <translation>точечные массы, ТМ-60, локальная модель гравитационного поля, слои, наименьшие квадраты, МНК, point masses, TM-60</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Adds layers of shallower point masses to TM-60, so that within an extent it agrees with a more detailed model or with a raster. Each layer is fitted by least squares to the residuals of the previous layers. A layer resolves wavelengths down to about twice its spacing, and holds up to 4000 masses.

Gravity over a limited area does not determine the long wavelengths of ζ. A fit to Δg or δg therefore takes them from the model, or from the bundled EGM2008 if a raster is given. The log states the accuracy of ζ, ξ and η.

The result is a table that every gravity tool takes as a model file. The table states the area in which the model is valid, and the tools warn of points outside it. A raster must hold values on the ellipsoid, in the normal field of PZ-90.11.</source>
   <translation>Добавляет к ТМ-60 слои менее глубоких точечных масс, чтобы в пределах охвата она согласовалась с более подробной моделью или с растром. Каждый слой подбирается методом наименьших квадратов по остаточным расхождениям предыдущих слоёв. Слой передаёт волны длиной примерно от двух его шагов и содержит до 4000 масс.

Сила тяжести на ограниченной территории не определяет длинные волны ζ. Поэтому при подборе по Δg или δg они берутся из модели, а если задан растр, то из встроенной EGM2008. В журнале указывается точность ζ, ξ и η.

Результат — таблица, которую все гравиметрические инструменты принимают как файл модели. В ней указана область действия модели, и инструменты предупреждают о точках за её пределами. Растр должен содержать значения на эллипсоиде в нормальном поле ПЗ-90.11.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Raster, instead of a model</source>
   <translation>Растр, вместо модели</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Quantity to fit</source>
   <translation>Величина для подбора</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Spacings of the layers, minutes of arc</source>
   <translation>Шаги слоёв, угловые минуты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Name of the model</source>
   <translation>Название модели</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Point masses</source>
   <translation>Точечные массы</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>CSV files (*.csv)</source>
   <translation>Файлы CSV (*.csv)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS residual at the check points</source>
   <translation>СКП на контрольных точках</translation>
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
   <translation>ТМ-60 служит основой подбора. Выберите более подробную модель или растр.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>The long wavelengths of ζ, below degree {degree}, come from {model}.</source>
   <translation>Длинные волны ζ, ниже степени {degree}, взяты из модели {model}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>{quantity}: RMS {before} with TM-60 alone, {after} with the layers.</source>
   <translation>{quantity}: СКП {before} только с ТМ-60, {after} со слоями.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Spacing, ′</source>
   <translation>Шаг, ′</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Depth, km</source>
   <translation>Глубина, км</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>The check points lie at random over the area, and take no part in the fit.</source>
   <translation>Контрольные точки расположены по области случайно и в подборе не участвуют.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Estimated RMS errors: {zeta} m in ζ, and {deflection}″ in each of ξ and η. The errors of the raster itself are not included.</source>
   <translation>Оценка СКП: {zeta} м для ζ и по {deflection}″ для ξ и η. Погрешности самого растра не учтены.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>With the layers</source>
   <translation>Со слоями</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>Residuals of ζ after the fit.</source>
   <translation>Остаточные расхождения ζ после подбора.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/fit_point_masses.py" />
   <source>RMS differences from the model: {zeta} m in ζ, {xi}″ in ξ and {eta}″ in η.</source>
   <translation>Средние квадратические расхождения с моделью: {zeta} м по ζ, {xi}″ по ξ и {eta}″ по η.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Anomalies from measured gravity</source>
   <translation>Аномалии по измеренной силе тяжести</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>free-air, Bouguer, 1971 system, Helmert formula, gravimetry, normal gravity</source>
   <translation>в свободном воздухе, Буге, система 1971 года, формула Гельмерта, гравиметрия, нормальная сила тяжести, free-air, Bouguer</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Reduces gravity measured on the ground to free-air and Bouguer anomalies, in mGal, both in the chosen normal field and in the 1971 gravimetric system. It also converts free-air anomalies of the 1971 system.

The tool needs normal heights, from a field or from Z. The Bouguer layer is a flat plate, with no terrain correction. State maps use a density of 2.3 g/cm³.</source>
   <translation>Вычисляет по измеренной на земной поверхности силе тяжести аномалии в свободном воздухе и аномалии Буге, в мГал, в выбранном нормальном поле и в гравиметрической системе 1971 года. Пересчитывает также аномалии в свободном воздухе из системы 1971 года.

Нужны нормальные высоты, из поля или из Z. Промежуточный слой считается плоским, поправка за рельеф не вводится. На государственных картах принята плотность 2,3 г/см³.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Field of gravity, mGal</source>
   <translation>Поле значений силы тяжести, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Measured gravity</source>
   <translation>Измеренная сила тяжести</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>The field holds</source>
   <translation>Содержимое поля</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Correct normal gravity for the atmosphere</source>
   <translation>Ввести в нормальную силу тяжести поправку за атмосферу</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>Anomalies</source>
   <translation>Аномалии</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>The height is beyond 50 km. Give it in metres.</source>
   <translation>Высота больше 50 км. Задайте её в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_anomalies.py" />
   <source>The value gives an impossible anomaly. Check that it is in mGal, and whether the field holds measured gravity or anomalies.</source>
   <translation>Значение даёт невозможную аномалию. Проверьте, задано ли оно в мГал и что содержит поле: измеренную силу тяжести или аномалии.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Gravity field at points</source>
   <translation>Гравитационное поле в точках</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>quasigeoid, geoid, deflection, anomaly, normal gravity, EGM2008, TM-60</source>
   <translation>квазигеоид, геоид, уклонение отвесной линии, аномалия, нормальная сила тяжести, ТМ-60, geoid, gravity, EGM2008, TM-60</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Adds these fields to each point: zeta (the quasigeoid height, m), xi and eta (the deflections of the vertical, ″), and anomaly, disturbance and normal_gravity (mGal). ζ, ξ and η are referred to the layer's datum.

Heights come from a field or from Z. Without them the points lie on the ellipsoid.

To get ζ of the full EGM2008 model, choose its bundled 2.5′ grid as the model. You can also give any other height grid. ξ and η are then computed from the slopes of that grid, and gravity still comes from a model.</source>
   <translation>Добавляет к каждой точке поля zeta (высота квазигеоида, м), xi и eta (уклонения отвесной линии, ″), а также anomaly, disturbance и normal_gravity (мГал). ζ, ξ и η отнесены к датуму слоя.

Высоты берутся из поля или из Z. Без них точки считаются лежащими на эллипсоиде.

Чтобы получить ζ полной модели EGM2008, выберите в качестве модели её встроенную сетку с шагом 2,5′. Можно указать и любую другую сетку высот. Тогда ξ и η вычисляются по наклонам этой сетки, а сила тяжести по-прежнему берётся из модели.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Ellipsoidal</source>
   <translation>Геодезические</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Normal</source>
   <translation>Нормальные</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Ignored: points lie on the ellipsoid</source>
   <translation>Не учитываются: точки лежат на эллипсоиде</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Heights</source>
   <translation>Высоты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Add the total deflection, T and the acceleration</source>
   <translation>Добавить полное уклонение, T и ускорение</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_points.py" />
   <source>Gravity field</source>
   <translation>Гравитационное поле</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Gravity field raster</source>
   <translation>Растр гравитационного поля</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>quasigeoid, geoid, deflection, anomaly, Bouguer, isolines, EGM2008, TM-60, height grid</source>
   <translation>квазигеоид, геоид, уклонение отвеса, аномалия, Буге, изолинии, EGM2008, ТМ-60, сетка высот</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Computes quasigeoid heights, deflections of the vertical, gravity anomalies and other quantities as the bands of a GeoTIFF, over an extent or a map sheet. ζ, ξ and η are referred to the datum of the CRS.

The values are computed on the ellipsoid, at a given height or on a DEM. Each value belongs to the centre of its cell, and the centres fall on whole multiples of the step. The cells can also hold means over standard trapezia. To cross 180°, give an extent such as 170…190 or 170…−170.

Isolines are drawn for the first quantity, every 0.5 m, 0.5″ or 0.5 mGal as on state maps, or at a wider interval if they would merge at the map's scale. Arrows show the deflection of the vertical. The vertical grid holds ζ for PROJ's vgridshift and +geoidgrids.

To get ζ of the full EGM2008 model, choose its bundled 2.5′ grid as the model. You can also give any other height grid. ξ and η are then computed from the slopes of that grid, and gravity still comes from a model.</source>
   <translation>Вычисляет высоты квазигеоида, уклонения отвесной линии, аномалии силы тяжести и другие величины как каналы GeoTIFF для охвата или листа карты. ζ, ξ и η отнесены к датуму СК.

Значения вычисляются на эллипсоиде, на заданной высоте или на ЦМР. Каждое значение относится к центру своей ячейки, а координаты центров кратны шагу. Ячейки могут также содержать средние по стандартным трапециям. Чтобы пересечь меридиан 180°, задайте охват вида 170…190 или 170…−170.

Изолинии строятся для первой величины через 0,5 м, 0,5″ или 0,5 мГал, как на государственных картах, или реже, если в масштабе карты они слились бы. Стрелки показывают уклонение отвесной линии. Вертикальная сетка содержит ζ для vgridshift и +geoidgrids в PROJ.

Чтобы получить ζ полной модели EGM2008, выберите в качестве модели её встроенную сетку с шагом 2,5′. Можно указать и любую другую сетку высот. Тогда ξ и η вычисляются по наклонам этой сетки, а сила тяжести по-прежнему берётся из модели.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Quantities</source>
   <translation>Величины</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>CRS of the raster</source>
   <translation>СК растра</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>In a projected CRS, a minute counts as 1852 m.</source>
   <translation>В плоской СК минута считается равной 1852 м.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Nodes at the step</source>
   <translation>Узлы с заданным шагом</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Nodes of state maps, 1.25′ × 1.875′</source>
   <translation>Узлы государственных карт, 1,25′ × 1,875′</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Means over {rows}′ × {columns}′</source>
   <translation>Средние по трапециям {rows}′ × {columns}′</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Cells</source>
   <translation>Ячейки</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Height above the ellipsoid, m</source>
   <translation>Высота над эллипсоидом, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>DEM of normal heights, instead of a height</source>
   <translation>ЦМР в нормальных высотах, вместо высоты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Cell size in a projected CRS, m</source>
   <translation>Размер ячейки в плоской СК, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Interval of the isolines</source>
   <translation>Сечение изолиний</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Map scale for isolines and arrows (the denominator)</source>
   <translation>Масштаб карты для изолиний и стрелок (знаменатель)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>The default is the sheet's scale, or one at which the extent fills a screen.</source>
   <translation>По умолчанию — масштаб листа или тот, в котором охват занимает экран.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Isolines</source>
   <translation>Изолинии</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Arrows of the deflection</source>
   <translation>Стрелки уклонения отвесной линии</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Vertical grid for PROJ</source>
   <translation>Вертикальная сетка для PROJ</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>GeoTIFF (*.tif)</source>
   <translation>GeoTIFF (*.tif)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>A vertical grid needs a geographic CRS and values at nodes.</source>
   <translation>Для вертикальной сетки нужны географическая СК и значения в узлах.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>The raster is made on “{datum}”, the other end of the transformation file.</source>
   <translation>Растр строится на датуме «{datum}» — другой стороне файла преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>A cell size in metres has no use in a geographic CRS: the step is used.</source>
   <translation>В географической СК размер ячейки в метрах неприменим: используется шаг.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Trapezia and the nodes of state maps need a geographic CRS.</source>
   <translation>Для трапеций и узлов государственных карт нужна географическая СК.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Give a height or a DEM, not both.</source>
   <translation>Задайте что-то одно: высоту или ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>No cell has a value: the extent lies outside the DEM, the grid or the CRS.</source>
   <translation>Ни в одной ячейке нет значения: охват лежит вне ЦМР, сетки или СК.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_raster.py" />
   <source>Cells left empty, outside the DEM, the grid or the CRS: {count}.</source>
   <translation>Ячеек, оставленных пустыми вне ЦМР, сетки или СК: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Print gravity sheets</source>
   <translation>Печать листов гравиметрических карт</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>quasigeoid map, deflection map, gravity map, Bouguer map, isolines, print, PDF, sheet</source>
   <translation>карта высот квазигеоида, карта уклонений отвеса, гравиметрическая карта, карта Буге, изолинии, печать, PDF, лист</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Prints the quasigeoid height ζ, a deflection of the vertical or a gravity anomaly on named sheets, a PDF page for each, at their true scale. A page has labelled isolines, the values at the nodes, a legend and the standard margin. The total deflection is also shown by arrows.

The values come from a model, or from your own raster, such as a computed quasigeoid. ζ, ξ and η are referred to the datum of the map.

As on state maps, isolines run every 0.5 m, 0.5″ or 0.5 mGal, and the nodes are 1.25′ × 1.875′ apart. Where that could not be read at the sheet's scale, or would leave the sheet blank, another interval or step is taken, and the margin states it.</source>
   <translation>Печатает высоту квазигеоида ζ, уклонение отвесной линии или аномалию силы тяжести на листах заданной номенклатуры, по странице PDF на лист, в истинном масштабе. На странице есть подписанные изолинии, значения в узлах, легенда и стандартное зарамочное оформление. Полное уклонение отвесной линии показывается ещё и стрелками.

Значения берутся из модели или из вашего растра, например вычисленного квазигеоида. ζ, ξ и η относятся к датуму карты.

Как на государственных картах, изолинии проводятся через 0,5 м, 0,5″ или 0,5 мГал, а узлы идут через 1,25′ × 1,875′. Если в масштабе листа это не читалось бы или оставило бы лист пустым, берётся другое сечение или шаг, и это указывается за рамкой.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>With a DEM, the model's values lie on the terrain and not on the ellipsoid.</source>
   <translation>Если задана ЦМР, значения модели даются на земной поверхности, а не на эллипсоиде.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Printed sheets</source>
   <translation>Листы для печати</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>PDF files (*.pdf)</source>
   <translation>Файлы PDF (*.pdf)</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The sheets share one legend, so they must be of one scale.</source>
   <translation>У листов общая легенда, поэтому они должны быть одного масштаба.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The polar sheet cannot be printed. Use “Gravity field raster”.</source>
   <translation>Полярный лист напечатать нельзя. Используйте инструмент «Растр гравитационного поля».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The raster has no values on the sheet {name}.</source>
   <translation>В растре нет значений на листе {name}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The raster covers only a part of the sheet {name}; the rest is left blank.</source>
   <translation>Растр покрывает только часть листа {name}; остальное оставлено пустым.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Normal field: {normal}.</source>
   <translation>Нормальное поле: {normal}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The values lie on the terrain.</source>
   <translation>Значения даны на земной поверхности.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The values lie on the ellipsoid.</source>
   <translation>Значения даны на эллипсоиде.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>The total deflection needs a raster with bands named xi and eta.</source>
   <translation>Для полного уклонения отвесной линии нужен растр с каналами xi и eta.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_sheet.py" />
   <source>Source: {name}.</source>
   <translation>Источник: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Degree spectrum of a gravity model</source>
   <translation>Степенной спектр модели гравитационного поля</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>degree variances, spherical harmonics, coefficients, errors, Kaula</source>
   <translation>степенные дисперсии, сферические гармоники, коэффициенты, погрешности, Каула, degree variances, Kaula</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Lists, for each degree, the amplitude of the coefficients of the disturbing potential and their contribution to the quasigeoid height (m) and to the gravity anomaly (mGal). The same figures are given for the errors of the coefficients. The report plots them.

A model of point masses is first expanded in spherical harmonics, to degree 60 unless you set a maximum degree.</source>
   <translation>Выводит для каждой степени амплитуду коэффициентов возмущающего потенциала и их вклад в высоту квазигеоида (м) и в аномалию силы тяжести (мГал). Те же величины даются для погрешностей коэффициентов. В отчёте строятся их графики.

Модель точечных масс сначала разлагается по сферическим функциям до степени 60, если не задана максимальная степень.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Spectrum</source>
   <translation>Спектр</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Degree</source>
   <translation>Степень</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Signal</source>
   <translation>Сигнал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>Error</source>
   <translation>Погрешность</translation>
  </message>
  <message>
   <location filename="../processing/gravity/gravity_spectrum.py" />
   <source>The output table holds all degrees.</source>
   <translation>В выходной таблице приведены все степени.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Grid gravity anomalies</source>
   <translation>Построить сетку аномалий силы тяжести</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>interpolation, kriging, Bouguer map, free-air, gravity survey, stations</source>
   <translation>интерполяция, кригинг, карта Буге, свободный воздух, гравиметрическая съёмка, пункты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Makes rasters of free-air and Bouguer anomalies from scattered stations. Free-air anomalies follow the terrain, so they are reduced to the smoother Bouguer anomalies, interpolated by kriging, and restored with the heights of a DEM.

The accuracy is estimated by leave-one-out cross-validation: each station is predicted from its neighbours alone. The RMS of these residuals is the error to expect between stations. A station whose residual is far larger than the rest is flagged. The rasters have no values far from the stations.

“Anomalies from measured gravity” prepares the stations for this tool, and “Compute a quasigeoid from gravity anomalies” takes its result.</source>
   <translation>Строит растры аномалий в свободном воздухе и аномалий Буге по отдельным пунктам. Аномалии в свободном воздухе повторяют рельеф, поэтому они приводятся к более гладким аномалиям Буге, интерполируются кригингом и восстанавливаются по высотам ЦМР.

Точность оценивается скользящим контролем: значение на каждом пункте предсказывается только по соседним. СКП по этим расхождениям показывает ожидаемую погрешность между пунктами. Пункт, расхождение на котором намного больше остальных, отмечается. Вдали от пунктов растры не имеют значений.

Пункты подготавливает инструмент «Аномалии по измеренной силе тяжести», а результат принимает инструмент «Вычислить квазигеоид по аномалиям силы тяжести».</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Gravity stations</source>
   <translation>Гравиметрические пункты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Field of free-air anomalies, mGal</source>
   <translation>Поле аномалий в свободном воздухе, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Stations with neither a height nor a Z take their heights from the DEM.</source>
   <translation>Для пунктов без высоты и без Z высота берётся из ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The default follows the spacing of the stations and the cells of the DEM.</source>
   <translation>По умолчанию шаг выбирается по густоте пунктов и ячейкам ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Greatest distance from a station, km</source>
   <translation>Наибольшее расстояние от пункта, км</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Leave flagged stations out</source>
   <translation>Исключить отмеченные пункты</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Leave-one-out RMS error, mGal</source>
   <translation>СКП скользящего контроля, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Number of flagged stations</source>
   <translation>Число отмеченных пунктов</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The rasters have a step of {step}′, and reach {reach} km beyond the stations.</source>
   <translation>Шаг растров — {step}′, значения есть до {reach} км от пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The station has no possible height, either of its own or in the DEM.</source>
   <translation>У пункта нет допустимой высоты — ни своей, ни в ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The anomaly is impossible. Give free-air anomalies in mGal.</source>
   <translation>Такая аномалия невозможна. Задайте аномалии в свободном воздухе в мГал.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>No station lies within or near the extent.</source>
   <translation>В охвате и рядом с ним нет ни одного пункта.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Cells left empty, outside the DEM or the CRS: {count}.</source>
   <translation>Пустых ячеек вне ЦМР или области СК: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Stations: {count}, usually {spacing} km apart.</source>
   <translation>Пунктов: {count}, обычное расстояние между ними — {spacing} км.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The stations lie {metres} m from the DEM on average, which shifts the free-air anomalies. Check the field of heights and the units of the DEM.</source>
   <translation>Высоты пунктов отличаются от ЦМР в среднем на {metres} м, что смещает аномалии в свободном воздухе. Проверьте поле высот и единицы ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Leave-one-out residual, mGal</source>
   <translation>Расхождение скользящего контроля, мГал</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Flagged stations: {count}. Their residuals, mGal: {residuals}.</source>
   <translation>Отмечено пунктов: {count}. Их остаточные расхождения, мГал: {residuals}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>The largest residuals</source>
   <translation>Наибольшие остаточные расхождения</translation>
  </message>
  <message>
   <location filename="../processing/gravity/grid_anomalies.py" />
   <source>Station</source>
   <translation>Станция</translation>
  </message>
  <message>
   <location filename="../processing/gravity/isolines.py" />
   <source>There would be over {limit} levels of isolines. Take a wider interval.</source>
   <translation>Число уровней изолиний превысило бы {limit}. Увеличьте сечение.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/isolines.py" />
   <source>Isolines are drawn every {interval}.</source>
   <translation>Изолинии проведены через {interval}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/isolines.py" />
   <source>GDAL could not trace the isolines. {reason}</source>
   <translation>GDAL не удалось построить изолинии. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Orient a reference ellipsoid</source>
   <translation>Ориентировать референц-эллипсоид</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>datum, orientation, reference ellipsoid, best fit, quasigeoid, Krasovsky</source>
   <translation>датум, ориентирование, референц-эллипсоид, наилучшее приближение, квазигеоид, Красовский, datum, ellipsoid, Krasovsky</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Finds where the centre of an ellipsoid must lie for the ellipsoid to fit the quasigeoid best over a territory. Its axes stay parallel to the geocentric ones. The tool minimises the mean of ζ² + p(ξ² + η²). The default, p = 0, uses heights alone and gives the most stable answer.

The result is a transformation file from the new datum into PZ-90.11. The report gives ζ, ξ and η before and after, beside those of SK-42, and the new datum's CRS. Over a small territory the shift is poorly determined, and the report says so.</source>
   <translation>Находит положение центра эллипсоида, при котором он лучше всего подходит к квазигеоиду на территории. Его оси остаются параллельными геоцентрическим. Минимизируется среднее значение ζ² + p(ξ² + η²). По умолчанию p = 0: используются только высоты, что даёт самое устойчивое решение.

Результат — файл преобразования из нового датума в ПЗ-90.11. В отчёте приведены ζ, ξ и η до и после ориентирования рядом со значениями для СК-42, а также СК нового датума. На малой территории сдвиг определяется плохо, и отчёт сообщает об этом.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Weight p of the deflections, m² per square arcsecond</source>
   <translation>Вес уклонений p, м² на квадратную угловую секунду</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Name of the new datum</source>
   <translation>Название нового датума</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>RMS of ζ, m</source>
   <translation>Среднее квадратическое ζ, м</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>CRS of the new datum</source>
   <translation>СК нового датума</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>“{name}” is a known datum. Choose another name.</source>
   <translation>«{name}» — известный датум. Выберите другое название.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>The territory holds over {limit} points. Take a larger step.</source>
   <translation>Число точек на территории превышает {limit}. Увеличьте шаг.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>The mask layer has no polygons.</source>
   <translation>В слое маски нет полигонов.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>A change of 1 m RMS in the quasigeoid can move the centre by {metres} m.</source>
   <translation>Среднее квадратическое изменение квазигеоида на 1 м может сместить центр на {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Shift from the new datum into PZ-90.11: ΔX = {x} m, ΔY = {y} m, ΔZ = {z} m.</source>
   <translation>Сдвиг из нового датума в ПЗ-90.11: ΔX = {x} м, ΔY = {y} м, ΔZ = {z} м.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>RMS of ζ: {before} m before, {after} m after, {sk42} m on SK-42. Points: {count}.</source>
   <translation>Среднее квадратическое ζ: до — {before} м, после — {after} м, в СК-42 — {sk42} м. Точек: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>The territory is small, so the problem is ill-conditioned: very different shifts fit it almost as well. Do not use the datum outside it.</source>
   <translation>Территория мала, поэтому задача плохо обусловлена: совсем другие сдвиги подходят почти так же хорошо. Не используйте датум за её пределами.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Before and after</source>
   <translation>До и после</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Before, PZ-90.11</source>
   <translation>До, ПЗ-90.11</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>After</source>
   <translation>После</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>Means of ξ and η near zero show that no tilt is left.</source>
   <translation>Близкие к нулю средние ξ и η показывают, что наклона не осталось.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/orient_ellipsoid.py" />
   <source>ζ on the new datum.</source>
   <translation>ζ на новом датуме.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>The DEM “{name}” holds ellipsoidal heights, but they are used as normal heights. Convert the heights of the DEM first.</source>
   <translation>ЦМР «{name}» содержит геодезические высоты, а используются они как нормальные. Сначала пересчитайте высоты ЦМР.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>The raster has {columns} × {rows} cells and is on {datum}.</source>
   <translation>Построен растр размером {columns} × {rows} ячеек, датум {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/rasters.py" />
   <source>{quantity}: from {low} to {high}.</source>
   <translation>{quantity}: от {low} до {high}.</translation>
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
   <translation>Узлы: {steps}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>An arrow of 1 cm shows {seconds}″. It points from the geodetic zenith to the astronomical one.</source>
   <translation>Стрелка длиной 1 см соответствует {seconds}″. Она направлена от геодезического зенита к астрономическому.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>The values are referred to the ellipsoid of {datum}.</source>
   <translation>Значения отнесены к эллипсоиду {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>Values at the nodes</source>
   <translation>Значения в узлах</translation>
  </message>
  <message>
   <location filename="../processing/gravity/sheet_layers.py" />
   <source>Deflection of the vertical</source>
   <translation>Уклонение отвесной линии</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Convert heights</source>
   <translation>Пересчитать высоты</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>height conversion, elevations, GNSS, GPS, ellipsoidal, normal height, orthometric, Baltic 1977, EGM2008, quasigeoid, geoid grid</source>
   <translation>пересчёт высот, перевод высот, отметки, ГНСС, геодезическая высота, эллипсоидальная высота, нормальная высота, Балтийская система высот, балтийские высоты, Балтика, БСВ-77, квазигеоид, сетка геоида</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Converts ellipsoidal heights to normal ones, such as Baltic 1977, or back. It changes the Z of every vertex, or reads a field of a point layer. Points also get the new height and the quasigeoid height (zeta) as fields. To change the coordinates too, use “Transform layer”, which does both at once.

The default surface is the bundled 2.5′ grid of the EGM2008 geoid, which gives Baltic heights to a few decimetres. For centimetres, give the grid from “Fit a local quasigeoid”. A feature outside that grid goes to “Rejected features”.

Results of Pulkovo remember their heights, so nothing is converted twice. If a layer does not state its heights, they are taken to be above the ellipsoid of its own datum. If it has SK-42 coordinates with heights from a GNSS receiver, choose WGS 84 as the CRS of the ellipsoidal heights.</source>
   <translation>Пересчитывает геодезические высоты в нормальные, например в Балтийскую систему 1977 г., и обратно. Изменяет Z каждой вершины или читает поле точечного слоя. Точки получают также поля с новой высотой и высотой квазигеоида (zeta). Чтобы заодно пересчитать координаты, используйте инструмент «Пересчитать слой».

По умолчанию применяется встроенная сетка геоида EGM2008 с шагом 2,5′, которая даёт балтийские высоты с точностью в несколько дециметров. Для сантиметровой точности укажите сетку, которую создаёт инструмент «Подобрать локальный квазигеоид». Объект за пределами этой сетки попадает в «Отклонённые объекты».

В результатах Pulkovo записана их система высот, поэтому ничто не пересчитывается дважды. Если у слоя система высот не указана, высоты считаются отнесёнными к эллипсоиду его датума. Если координаты в СК-42, а высоты получены приёмником ГНСС, выберите WGS 84 как систему координат геодезических высот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Direction</source>
   <translation>Направление</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>CRS of the ellipsoidal heights, if not the layer's own</source>
   <translation>СК геодезических высот, если отличается от СК слоя</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Converted</source>
   <translation>Результат пересчёта</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>A geocentric Z is not a height. Transform the layer first.</source>
   <translation>Геоцентрическая Z не является высотой. Сначала преобразуйте слой.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>ζ is over 300 m. Check that the grid holds ζ in metres, and its CRS.</source>
   <translation>ζ больше 300 м. Проверьте СК сетки и то, что она содержит ζ в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>Z is not ellipsoidal, so it is converted from this system: {heights}.</source>
   <translation>Z — не геодезическая высота, поэтому пересчёт ведётся из этой системы: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>The layer's CRS says that Z is ellipsoidal already. Check the direction.</source>
   <translation>По системе координат слоя Z уже является геодезической высотой. Проверьте направление.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_heights.py" />
   <source>The heights are in this system already: {heights}. They are not converted twice. Check the direction, or say what they really are in “{label}”.</source>
   <translation>Высоты уже в этой системе: {heights}. Дважды они не пересчитываются. Проверьте направление или укажите их настоящую систему в параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Convert heights of a raster</source>
   <translation>Пересчитать высоты растра</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>DEM, DSM, drone, SRTM, Copernicus, ellipsoidal, Baltic 1977, EGM96, geoid</source>
   <translation>пересчёт высот, перевод высот, отметки, рельеф, ЦМР, ЦММ, БПЛА, дрон, геодезические высоты, Балтийская система высот, геоид</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Takes the heights of a DEM, or of a surface from a drone, to another height system. The cells stay where they are, and the raster may have any size.

SRTM has EGM96 heights, and the Copernicus DEM has EGM2008 heights. A survey with RTK usually has ellipsoidal heights on WGS 84. Baltic heights come from the bundled EGM2008 geoid, which is good to a few decimetres, or from your own height grid.

The result has 32-bit values and remembers its height system, so it cannot be converted twice by mistake. Cells without a height stay empty.</source>
   <translation>Переводит высоты ЦМР или поверхности с БПЛА в другую систему высот. Ячейки остаются на месте, размер растра может быть любым.

Высоты SRTM отсчитаны от EGM96, а Copernicus DEM — от EGM2008. Съёмка с RTK обычно даёт геодезические высоты в WGS 84. Балтийские высоты вычисляются по встроенному геоиду EGM2008 с точностью в несколько дециметров или по вашей сетке высот.

Результат содержит 32-битные значения и хранит свою систему высот, так что по ошибке пересчитать его дважды нельзя. Ячейки без высоты остаются пустыми.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Raster of heights</source>
   <translation>Растр высот</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>A site calibration, which then decides the target heights.</source>
   <translation>Калибровка участка; тогда целевые высоты определяет она.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Cells that lie outside the height grid, and are left empty: {count}.</source>
   <translation>Ячеек вне сетки высот, оставленных пустыми: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The values of the cells change by {low} to {high}.</source>
   <translation>Значения ячеек изменяются на величину от {low} до {high}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>“{name}” is a picture or has several bands. Choose a raster of heights.</source>
   <translation>«{name}» — изображение или многоканальный растр. Выберите растр высот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>“{name}” is a geoid, not a terrain. “Transform raster” changes its datum.</source>
   <translation>«{name}» — геоид, а не рельеф. Его датум меняет «Пересчитать растр».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Only the first band is converted. The result does not have the second one.</source>
   <translation>Пересчитан только первый канал. Второго канала в результате нет.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The raster remembers that it already has these heights: {heights}. Leave “{label}” as the layer states it.</source>
   <translation>В растре записано, что его высоты уже такие: {heights}. Оставьте в «{label}» значение, указанное в слое.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The raster's CRS states “{stated}”, but “{chosen}” is used, as you chose.</source>
   <translation>В системе координат растра указано «{stated}», но по вашему выбору принято «{chosen}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>The raster states that its values are in “{unit}”.</source>
   <translation>В растре указано, что единица его значений — «{unit}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Give either a height grid, or a transformation file that converts heights.</source>
   <translation>Задайте либо сетку высот, либо файл преобразования, который пересчитывает высоты.</translation>
  </message>
  <message>
   <location filename="../processing/heights/convert_raster_heights.py" />
   <source>Choose the height system in “{label}”.</source>
   <translation>Выберите систему высот в «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Export a geoid grid for a receiver</source>
   <translation>Экспорт модели геоида для приёмника</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>geoid file, controller, GNSS, EGM2008, GTX, GGF, GSF, BYN, ISG, quasigeoid</source>
   <translation>файл геоида, контроллер, ровер, ГНСС, квазигеоид</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Cuts a part out of the bundled EGM2008 geoid, or out of another height grid such as the result of “Fit a local quasigeoid”, and writes it in the format of a GNSS receiver or a field controller.

The result keeps the nodes of the grid, unless you set a step. Its values are heights above the WGS 84 ellipsoid, as receivers expect. A grid on another datum is converted, values included.

GGF and GSF are written from unofficial descriptions and have not been tried on a controller. Check the height of a known point before you rely on them.</source>
   <translation>Вырезает часть встроенного геоида EGM2008 или другой сетки высот, например результата «Подобрать локальный квазигеоид», и записывает её в формате ГНСС-приёмника или полевого контроллера.

Если шаг не задан, узлы сетки сохраняются. Значения — высоты над эллипсоидом WGS 84, как того ждут приёмники. Сетка в другом датуме пересчитывается вместе со значениями.

GGF и GSF записываются по неофициальным описаниям и на контроллере не проверялись. Прежде чем полагаться на них, проверьте высоту известного пункта.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Without an extent, the whole of a chosen grid is written.</source>
   <translation>Если охват не задан, выбранная сетка записывается целиком.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>By default, the extension of the file decides.</source>
   <translation>По умолчанию формат определяется расширением файла.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Datum of the result</source>
   <translation>Датум результата</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>This format has not been tried on a controller. Check the height of a known point before you rely on the file.</source>
   <translation>Этот формат не проверялся на контроллере. Прежде чем полагаться на файл, проверьте высоту известного пункта.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Choose a format, or give the file its extension, such as .gtx.</source>
   <translation>Выберите формат или дайте файлу его расширение, например .gtx.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>The format is {format}, so the name of the file must end with {suffix}.</source>
   <translation>Выбран формат {format}, поэтому имя файла должно оканчиваться на {suffix}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>The grid has no values in this extent. The bundled one covers 30–84° N and 0–192° E; elsewhere, choose a height grid.</source>
   <translation>В этом охвате у сетки нет значений. Встроенная сетка покрывает 30–84° с. ш. и 0–192° в. д.; для других мест выберите сетку высот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>The grid has {columns} by {rows} nodes, and ζ from {low} to {high} m above {datum}.</source>
   <translation>В сетке {columns} × {rows} узлов, ζ от {low} до {high} м над {datum}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/export_height_grid.py" />
   <source>Nodes without a value, which are marked as gaps: {count}.</source>
   <translation>Узлов без значения, отмеченных как пропуски: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Whichever predicts best</source>
   <translation>С наилучшим прогнозом</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Offset</source>
   <translation>Сдвиг</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Plane</source>
   <translation>Плоскость</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Smooth surface</source>
   <translation>Гладкая поверхность</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Fit a local quasigeoid</source>
   <translation>Подобрать локальный квазигеоид</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>GNSS levelling, benchmarks, geoid, corrector surface, height grid, Baltic 1977</source>
   <translation>спутниковое нивелирование, ГНСС, реперы, модель геоида, поверхность поправок, сетка высот, Балтийская система высот</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Corrects the bundled EGM2008 geoid, a gravity model or a height grid to benchmarks that have both an ellipsoidal and a normal height, by an offset, a plane or a smooth surface. The result is a height grid for “Transform layer”, “Convert heights” and PROJ. It has no values far from the benchmarks.

Each benchmark is predicted from all the others. The RMS of these leave-one-out errors is the accuracy to expect between the benchmarks. A benchmark whose error is far larger than the others is flagged and left out. Up to 5000 benchmarks can be fitted.</source>
   <translation>Исправляет встроенный геоид EGM2008, модель гравитационного поля или сетку высот по реперам, у которых есть и геодезическая, и нормальная высота, — сдвигом, плоскостью или гладкой поверхностью. Результат — сетка высот для инструментов «Пересчитать слой», «Пересчитать высоты» и для PROJ. Вдали от реперов значений в ней нет.

Каждый репер предсказывается по всем остальным. СКП этих ошибок скользящего контроля — ожидаемая точность между реперами. Репер, ошибка которого намного больше остальных, отмечается и исключается. Можно использовать до 5000 реперов.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Benchmarks</source>
   <translation>Реперы</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Field of normal heights</source>
   <translation>Поле нормальных высот</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Corrector</source>
   <translation>Вид поправки</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Leave flagged benchmarks out</source>
   <translation>Исключать отмеченные реперы</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Reach beyond the benchmarks, km</source>
   <translation>Запас за пределами реперов, км</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Local quasigeoid</source>
   <translation>Локальный квазигеоид</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Leave-one-out RMS, m</source>
   <translation>СКП скользящего контроля, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Number of flagged benchmarks</source>
   <translation>Число отмеченных реперов</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The benchmarks need ellipsoidal heights in metres, but the given ones are in this system: {heights}. Choose another field for “{label}”.</source>
   <translation>Реперам нужны геодезические высоты в метрах, а заданные высоты даны в другой системе: {heights}. Выберите другое поле в параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The benchmark lies outside the height grid.</source>
   <translation>Репер лежит вне сетки высот.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The two heights of every benchmark are equal. Check the fields.</source>
   <translation>У каждого репера обе высоты равны. Проверьте поля.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Benchmarks used: {count}. They differ from the model by {bias} m ± {scatter} m.</source>
   <translation>Использовано реперов: {count}. Они отличаются от модели на {bias} м ± {scatter} м.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Corrector: {form}.</source>
   <translation>Вид поправки: {form}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>There is no redundant benchmark to check the fit.</source>
   <translation>Нет избыточного репера для контроля решения.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The benchmarks are {metres} m from the model. The two heights may be swapped, or the ellipsoidal ones may be on another datum.</source>
   <translation>Реперы расходятся с моделью на {metres} м. Возможно, две высоты перепутаны или геодезические отнесены к другому датуму.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Flagged benchmarks: {count}. Their leave-one-out errors, m: {errors}.</source>
   <translation>Отмечено реперов: {count}. Их ошибки при скользящем контроле, м: {errors}.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>The grid has a step of {step}′, and reaches {reach} km beyond the benchmarks.</source>
   <translation>Сетка имеет шаг {step}′ и выходит за реперы на {reach} км.</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Leave-one-out error, m</source>
   <translation>Ошибка при скользящем контроле, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>East, km</source>
   <translation>Восток, км</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>North, km</source>
   <translation>Север, км</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>An arrow points up where a benchmark's ζ is above the predicted one.</source>
   <translation>Стрелка направлена вверх, если ζ репера больше предсказанной.</translation>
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
   <translation>ζ минус модель, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/fit_quasigeoid.py" />
   <source>Residual, m</source>
   <translation>Расхождение, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Normal correction to levelling</source>
   <translation>Нормальная поправка в нивелирование</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>levelling, normal heights, level surfaces, height difference, Baltic 1977</source>
   <translation>нивелирование, нормальные высоты, уровенные поверхности, превышение, Балтийская 1977, levelling, normal heights</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Turns levelled differences into differences of normal heights. Each line is a section, drawn in the direction of levelling, with its difference and its mean height, which may be rough. The result adds correction and normal_difference, in metres.

The mean free-air anomaly of a section comes from a field or, failing that, from the model. A model can be tens of mGal off in mountains; 10 mGal make 1 mm for every 100 m of rise.</source>
   <translation>Переводит измеренные превышения в разности нормальных высот. Каждая линия — секция, проведённая по ходу нивелирования, с превышением и средней высотой, которая может быть приближённой. В результат добавляются correction и normal_difference, в метрах.

Средняя аномалия в свободном воздухе для секции берётся из поля, а если его нет — из модели. В горах модель может ошибаться на десятки мГал; 10 мГал дают 1 мм на каждые 100 м превышения.</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Sections</source>
   <translation>Секции</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Field of levelled differences, m</source>
   <translation>Поле измеренных превышений, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Field of mean heights, m</source>
   <translation>Поле средних высот, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Field of mean free-air anomalies, mGal</source>
   <translation>Поле средних аномалий в свободном воздухе, мГал</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Corrected sections</source>
   <translation>Исправленные секции</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>The feature has no geometry, or is not a line.</source>
   <translation>У объекта нет геометрии, или это не линия.</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Section</source>
   <translation>Секция</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Levelled, m</source>
   <translation>Измеренное, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Correction, m</source>
   <translation>Поправка, м</translation>
  </message>
  <message>
   <location filename="../processing/heights/normal_correction.py" />
   <source>Normal, m</source>
   <translation>Нормальное, м</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>The run was cancelled too late to stop it. All its results are written whole.</source>
   <translation>Команда отмены поступила, когда работа уже завершалась. Все результаты записаны целиком.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>The layer's heights are taken as unknown. {reason}</source>
   <translation>Система высот слоя считается неизвестной. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Отменено. Ничего не записано.</translation>
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>“{label}” must be a finite number of a possible size.</source>
   <translation>В параметре «{label}» должно быть конечное число допустимой величины.</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Coordinates and catalogues</source>
   <translation>Координаты и каталоги</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Map sheets</source>
   <translation>Листы карт</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Scanned sheets</source>
   <translation>Сканы листов</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Fitted transformations</source>
   <translation>Подбор преобразований</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Local systems</source>
   <translation>Местные системы</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Survey computations</source>
   <translation>Геодезические вычисления</translation>
  </message>
  <message>
   <location filename="../processing/listing.py" />
   <source>Networks</source>
   <translation>Сети</translation>
  </message>
  <message>
   <location filename="../processing/local/candidates.py" />
   <source>The layer has no coordinates.</source>
   <translation>В слое нет координат.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>MSK, local system, control points, verify, residuals</source>
   <translation>МСК, местная система, контрольные пункты, проверка, невязки, MSK</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Transforms control points from a state system, or from GNSS, into a local system by its key, and compares the result with their known local coordinates. Nothing is fitted, so one point is enough. If the key does not fit, the tool suggests the cause from the pattern of the residuals.

Points on the key's own datum test the key alone. For points on another datum, the residuals also include the error of the state parameters, about 4 m for SK-42, unless you give a transformation file.</source>
   <translation>Пересчитывает контрольные пункты из государственной системы или из ГНСС в местную систему по её ключу и сравнивает с известными местными координатами. Ничего не подбирается, поэтому достаточно одного пункта. Если ключ не подходит, характер расхождений подсказывает возможную причину.

Пункты на датуме ключа проверяют только сам ключ. При другом датуме добавляется погрешность государственных параметров, около 4 м для СК-42, если не задан файл преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Points in a state system</source>
   <translation>Пункты в государственной системе</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The same points in the local system</source>
   <translation>Те же пункты в местной системе</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Key</source>
   <translation>Ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>Source of the key</source>
   <translation>Источник ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The key fits the control points. The RMS of the residuals is {metres} m.</source>
   <translation>Ключ согласуется с контрольными пунктами. Среднее квадратическое расхождение {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The RMS of the residuals is {metres} m, which the error of the datum transformation can explain. For a finer test, use points on the key's own datum.</source>
   <translation>Среднее квадратическое расхождение {metres} м, что объяснимо погрешностью перехода между датумами. Для более точной проверки возьмите пункты на датуме самого ключа.</translation>
  </message>
  <message>
   <location filename="../processing/local/check_key.py" />
   <source>The key does not fit: the RMS of the residuals is {metres} m. {advice}</source>
   <translation>Ключ не подходит: среднее квадратическое расхождение {metres} м. {advice}</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Correct a key for a new datum</source>
   <translation>Исправить ключ для нового датума</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>MSK, local system, SK-95, GSK-2011, transition, common points</source>
   <translation>МСК, местная система, СК-95, ГСК-2011, переход, общие пункты, MSK, SK-95, GSK-2011</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Computes a key that ties a local system to a new datum and leaves all local coordinates as they are. The SK-95 user guide advises this where deformations are small. A transformation is fitted to at least five common points about the local origin, and its shift, rotation and scale are added to the key.

If the key has no scale factor, one is added only when it moves some point by more than the tolerance. The report compares, for every point, the old key applied to the old coordinates with the new key applied to the transformed ones.

The residuals show the deformation of the local system. If they are too large, use “Modernise a local system”.</source>
   <translation>Связывает местную систему с новым датумом, не меняя местных координат, как советует руководство пользователя СК-95 при малых деформациях. Не менее чем по пяти общим пунктам определяются сдвиг, поворот и масштаб относительно местного начала; ими исправляется ключ.

В ключ без масштаба он вводится, только если смещает какой-либо пункт больше допуска. Отчёт подтверждает на каждом пункте, что старый ключ по старым координатам даёт то же, что новый по преобразованным.

Остаточные расхождения — это деформация местной системы. Если они слишком велики, используйте инструмент «Модернизировать местную систему».</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>If it matters</source>
   <translation>Если он значим</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Always</source>
   <translation>Всегда</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Never</source>
   <translation>Никогда</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Add a scale</source>
   <translation>Вводить масштаб</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Tolerance for adding a scale, m</source>
   <translation>Допуск для введения масштаба, м</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Key file</source>
   <translation>Файл ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Largest discrepancy in the check, m</source>
   <translation>Наибольшее расхождение при контроле, м</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>These points do not fit the new key (the worst is first): {names}. Exclude any blunder. If the system is deformed, use “Modernise a local system”.</source>
   <translation>Эти пункты не согласуются с новым ключом (худший указан первым): {names}. Исключите грубые ошибки. Если система деформирована, используйте инструмент «Модернизировать местную систему».</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Seven parameters are used. Six would move points by up to {metres} m.</source>
   <translation>Использованы семь параметров. При шести смещение пунктов достигло бы {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Six parameters are used. A scale would move points by up to {metres} m.</source>
   <translation>Использованы шесть параметров. Масштаб сместил бы пункты не более чем на {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>Old key</source>
   <translation>Старый ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>New key</source>
   <translation>Новый ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/correct_key.py" />
   <source>The key of “{name}”, corrected on common points</source>
   <translation>Ключ системы «{name}», исправленный по общим пунктам</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Define a local system</source>
   <translation>Задать местную систему</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>key, MSK, SK-63, city system, custom CRS, rotation</source>
   <translation>ключ, МСК, СК-63, городская система, пользовательская СК, поворот, MSK, SK-63, custom CRS</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Makes a user CRS from the key of a local system, so that it appears in every CRS picker. A key that is already among your CRSs is not added again.

A city system may have its axes rotated about an origin point, and its reference surface raised to a height H, which lengthens distances from that point by H/R. These values are among the advanced parameters; give the origin in local coordinates. A shapefile cannot store a rotated CRS, so use a GeoPackage.

Published copies of one key can disagree by kilometres. Record the source of the key, and run “Check a key”.</source>
   <translation>Создаёт пользовательскую СК по ключу местной системы, чтобы она появилась во всех списках выбора СК. Уже сохранённый ключ повторно не добавляется.

В городской системе оси могут быть повёрнуты вокруг начального пункта, а поверхность относимости поднята, что удлиняет расстояния от этого пункта на H/R. Эти величины находятся среди дополнительных параметров; начало задавайте в местных координатах. Шейп-файл не хранит СК с поворотом: используйте GeoPackage.

Копии одного ключа могут расходиться на километры. Укажите источник и выполните «Проверить ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Any CRS on the key's datum</source>
   <translation>Любая СК на датуме ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Such as 38 29 or 38.48333333.</source>
   <translation>Например, 38 29 или 38.48333333.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Scale on the central meridian</source>
   <translation>Масштаб на осевом меридиане</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Height of the reference surface, m</source>
   <translation>Высота поверхности относимости, м</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Local directional angles are smaller than the projection's by this angle.</source>
   <translation>Местные дирекционные углы меньше углов в проекции на этот угол.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>The point that the rotation and the height leave in place.</source>
   <translation>Точка, которую поворот и высота оставляют на месте.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>CRS of the local system</source>
   <translation>Местная система координат</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>A key needs a name and a central meridian.</source>
   <translation>Для ключа нужны имя и осевой меридиан.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>Give a scale or a height of the reference surface, not both.</source>
   <translation>Задайте либо масштаб, либо высоту поверхности относимости.</translation>
  </message>
  <message>
   <location filename="../processing/local/define_local_system.py" />
   <source>A rotation or a height needs the origin, even if that is 0, 0.</source>
   <translation>Для поворота или высоты нужно задать начало, даже если это 0, 0.</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Export local systems</source>
   <translation>Экспорт местных систем</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>key, MSK, list, MapInfo, PROJ, WKT, backup, share</source>
   <translation>ключ, МСК, список, MapInfo, PROJ, WKT, резервная копия, передать, MSK</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Writes your projected user CRSs, with their names and sources, to one file that “Import local systems” can read.

The Pulkovo list and WKT2 can store any key. MapInfo lines can store transverse Mercator keys, rotated or not. PROJ strings cannot store rotated keys. Keys that the chosen format cannot store are listed in the log.</source>
   <translation>Записывает плоские пользовательские СК с именами и источниками в один файл, который читает «Импорт местных систем».

Список Pulkovo и WKT2 вмещают любой ключ. Строки MapInfo — ключи в поперечной проекции Меркатора, с поворотом или без; строки PROJ — только ключи без поворота. То, что формат не вмещает, выводится списком.</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Pulkovo list</source>
   <translation>Список Pulkovo</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>PROJ strings</source>
   <translation>Строки PROJ</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Only names that contain</source>
   <translation>Только имена, содержащие</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Text files (*.txt)</source>
   <translation>Текстовые файлы (*.txt)</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>List of keys</source>
   <translation>Список ключей</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Number written</source>
   <translation>Записано ключей</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>No name contains “{text}”.</source>
   <translation>Ни одно имя не содержит «{text}».</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>No local system is kept yet, so the list is empty.</source>
   <translation>Сохранённых местных систем пока нет, поэтому список пуст.</translation>
  </message>
  <message>
   <location filename="../processing/local/export_local_systems.py" />
   <source>Keys exported: {count}.</source>
   <translation>Экспортировано ключей: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>MSK, SK-63, MGGT, region, key, zone, search, local system, CRS</source>
   <translation>МСК, СК-63, МГГТ, регион, ключ, зона, поиск, местная система, система координат</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Lists the regional systems for a name, a region or a place on the map, the likeliest zone first. It knows the MSK of the regions of Russia, SK-63, the city systems of Moscow and Saint Petersburg, and your own local systems. With no search and no place it lists them all.

Any CRS field takes a listed name as text, and the button “MSK” beside the field does the same search.

For a place, the zone with the nearest central meridian comes first, and x and y show roughly what its coordinates look like there. Official zones follow the borders of districts, so compare the millions of Y with your documents.

The built-in keys come from public lists and are unofficial, apart from those with an EPSG code. Test a key on a control point with “Check a key”.</source>
   <translation>Перечисляет региональные системы по названию, региону или месту на карте; самая вероятная зона идёт первой. Известны МСК регионов России, СК-63, городские системы Москвы и Санкт-Петербурга, а также ваши местные системы. Без запроса и места перечисляются все.

Любое поле системы координат принимает название из списка как текст, а кнопка «МСК» рядом с полем выполняет тот же поиск.

Для места первой идёт зона с ближайшим осевым меридианом, а x и y показывают, как примерно выглядят там её координаты. Официальные зоны следуют границам районов, поэтому сверьте миллионы Y со своими документами.

Встроенные ключи взяты из открытых списков и неофициальны, кроме тех, у которых есть код EPSG. Проверьте ключ по контрольному пункту инструментом «Проверить ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>For example: MSK-50, Moscow Oblast, Kazan or SK-63 W.</source>
   <translation>Например: МСК-50, Московская область, Казань или СК-63 W.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Name or region</source>
   <translation>Название или регион</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Coordinate systems</source>
   <translation>Системы координат</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>CRS of the best candidate</source>
   <translation>СК лучшего варианта</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Systems found: {count}. The likeliest is {name}.</source>
   <translation>Найдено систем: {count}. Наиболее вероятная — {name}.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>No built-in system is known for that place.</source>
   <translation>Для этого места нет встроенной системы.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Doubt</source>
   <translation>Сомнения</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>The place lies in or near: {regions}.</source>
   <translation>Место находится в этих регионах или рядом с ними: {regions}.</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Your own local system</source>
   <translation>Ваша местная система</translation>
  </message>
  <message>
   <location filename="../processing/local/find_system.py" />
   <source>Unofficial; public lists that give it: {copies}</source>
   <translation>Неофициальный; открытых списков с таким ключом: {copies}</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Which system is this?</source>
   <translation>Что это за система?</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>unknown CRS, guess, identify, zone, swapped X and Y, MSK, SK-63</source>
   <translation>неизвестная СК, угадать, определить, зона, перепутаны X и Y, МСК, СК-63, unknown CRS, MSK, SK-63</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Suggests the coordinate system of a layer whose coordinates are in doubt. Click roughly where the layer belongs. The tool tries the 6° and 3° Gauss-Krüger zones with each way of writing the easting, the EPSG systems for that place, all built-in keys of MSK and SK-63, and your local systems. Each is also tried with X and Y swapped.

The result has a point for each candidate system, at the position where that system puts the middle of the layer. The candidates are ranked by their distance from your place. The layer is not changed.

A rough place cannot tell datums apart, since they differ by 200 m at most. Confirm the choice with “Check a key”.</source>
   <translation>Для слоя с сомнительными координатами укажите на карте, где примерно он должен находиться. Проверяются 6° и 3° зоны Гаусса-Крюгера со всеми способами записи ординаты, системы EPSG этого места, все встроенные ключи МСК и СК-63 и ваши местные системы, каждая с X и Y в обоих порядках.

Результат — по точке для каждой системы там, куда она помещает середину слоя, в порядке удаления от указанного места. Слой не меняется.

По приблизительному месту нельзя различить датумы, так как они расходятся не более чем на 200 м. Подтвердите выбор инструментом «Проверить ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Rough place</source>
   <translation>Примерное место</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Search radius, km</source>
   <translation>Радиус поиска, км</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Maximum number of candidates</source>
   <translation>Наибольшее число вариантов</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Candidates</source>
   <translation>Варианты</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>1 if it needs X and Y swapped</source>
   <translation>1, если нужно поменять X и Y местами</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>The middle of the layer is at {x:.12g}, {y:.12g}.</source>
   <translation>Середина слоя: {x:.12g}, {y:.12g}.</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>km</source>
   <translation>км</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>No known system puts the layer near that place. Import the local systems of the region, widen the search, or use “Recover a key”.</source>
   <translation>Ни одна известная система не помещает слой рядом с этим местом. Импортируйте местные системы региона, расширьте поиск или используйте инструмент «Восстановить ключ».</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>The best candidate is {name}. It puts the layer {distance} km from your place.</source>
   <translation>Лучший вариант — {name}. В этой системе слой оказывается в {distance} км от указанного места.</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>CRS</source>
   <translation>СК</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Distance, km</source>
   <translation>Расстояние, км</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>Also on the datums</source>
   <translation>Также на датумах</translation>
  </message>
  <message>
   <location filename="../processing/local/identify_system.py" />
   <source>{name}, with X and Y swapped</source>
   <translation>{name}, с перестановкой X и Y</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Import local systems</source>
   <translation>Импорт местных систем</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>key, MSK, SK-63, MapInfo, MAPINFOW.PRJ, PROJ, ESRI, prj, custom CRS</source>
   <translation>ключ, МСК, СК-63, пользовательская СК, MapInfo, MAPINFOW.PRJ, PROJ, ESRI, prj, MSK, SK-63, custom CRS</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Reads a list of keys and saves each key as a user CRS, together with its source. The list may mix MapInfo lines (including rotated ones), PROJ strings and WKT. An ESRI .prj file, a JSON list and a list exported by Pulkovo are read as well.

A key that is already among your CRSs is not added again. If a different key has the same name, it is added with a warning that says how far the two disagree. Lines that cannot be read are listed with the reason.

A key on the Krasovsky ellipsoid that names no datum is not assumed to be on SK-42, unless you choose that datum.</source>
   <translation>Читает список ключей и сохраняет каждый как пользовательскую СК вместе с источником. В списке могут чередоваться строки MapInfo (в том числе с поворотом), строки PROJ и WKT; читаются также файл ESRI .prj, список JSON и список, экспортированный из Pulkovo.

Уже сохранённый ключ повторно не добавляется. Другой ключ с занятым именем добавляется с предупреждением о том, насколько они расходятся. Непрочитанные строки выводятся с указанием причины.

Ключ на эллипсоиде Красовского без датума не считается ключом СК-42, пока вы не выберете этот датум.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Lists of keys (*.prj *.txt *.csv *.json *.wkt)</source>
   <translation>Списки ключей (*.prj *.txt *.csv *.json *.wkt)</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>By default, the name of the file and the line.</source>
   <translation>По умолчанию — имя файла и строка.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Datum of the keys that name none</source>
   <translation>Датум для ключей, где он не указан</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Number added</source>
   <translation>Добавлено ключей</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Number already kept</source>
   <translation>Ключей, сохранённых ранее</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Number skipped</source>
   <translation>Пропущено ключей</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>CRS of the first key</source>
   <translation>СК первого ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Encoding</source>
   <translation>Кодировка</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>{name} holds no key that can be read.</source>
   <translation>В {name} нет ключей, которые можно прочитать.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Keys added: {added}. Already kept: {known}.</source>
   <translation>Добавлено ключей: {added}. Сохранено ранее: {known}.</translation>
  </message>
  <message>
   <location filename="../processing/local/import_local_systems.py" />
   <source>Keys left out: {count}.</source>
   <translation>Пропущено ключей: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Lists of local systems (*.json)</source>
   <translation>Списки местных систем (*.json)</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Keep the key under this name</source>
   <translation>Сохранить ключ под именем</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>It then appears in every CRS picker, among the user-defined CRSs.</source>
   <translation>Он появится во всех списках выбора СК, среди пользовательских.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>“{name}” is kept as {code}.</source>
   <translation>Система «{name}» сохранена как {code}.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>“{given}” is already kept, as “{name}” ({code}).</source>
   <translation>Система «{given}» уже сохранена как «{name}» ({code}).</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Two keys are called “{old}”, and they disagree by about {metres:.3f} m.</source>
   <translation>Два ключа называются «{old}» и расходятся примерно на {metres:.3f} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>Two keys are called “{old}”, and they differ in datum or projection.</source>
   <translation>Два ключа называются «{old}» и различаются датумом или проекцией.</translation>
  </message>
  <message>
   <location filename="../processing/local/keeping.py" />
   <source>The new one is kept as “{new}”. Check both on a control point.</source>
   <translation>Новый сохранён как «{new}». Проверьте оба по контрольному пункту.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Local system, if not the CRS of the local points</source>
   <translation>Местная система, если отличается от СК местных пунктов</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Choose the local system: “{name}” has no key.</source>
   <translation>Выберите местную систему: у «{name}» нет ключа.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Points in the local system, or on its old datum</source>
   <translation>Пункты в местной системе или на её старом датуме</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>The same points on the new datum</source>
   <translation>Те же пункты на новом датуме</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>In local coordinates. By default, the middle of the common points.</source>
   <translation>В местных координатах. По умолчанию — центр общих пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Give both coordinates of the origin, or neither.</source>
   <translation>Задайте обе координаты начала или ни одной.</translation>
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
   <translation>Контроль: старый и новый ключи согласуются в пределах {metres} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>The area is too large for one key to match the new datum within a centimetre. Divide it, or use a transformation file.</source>
   <translation>Территория слишком велика, чтобы один ключ согласовался с новым датумом до сантиметра. Разделите её или используйте файл преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>Control of the key</source>
   <translation>Контроль ключа</translation>
  </message>
  <message>
   <location filename="../processing/local/key_points.py" />
   <source>The old key on old coordinates must equal the new key on transformed ones.</source>
   <translation>Старый ключ по старым координатам должен давать то же, что новый по преобразованным.</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Modernise a local system</source>
   <translation>Модернизировать местную систему</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>MSK, deformation, digital model, key, SK-95, GSK-2011, transition</source>
   <translation>МСК, деформация, цифровая модель, ключ, СК-95, ГСК-2011, переход, MSK, SK-95, GSK-2011</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Removes the deformation from a local system and ties the system to a new datum. The SK-95 user guide advises this where deformations are large. First, seven parameters transform the new coordinates into an undeformed version of the old datum. Then a digital model is fitted from the old coordinates to that version, and the key is corrected to match it.

Local coordinates change, but only by the amount of their deformation. Give the new system a name, then run “Transform layer” on each local layer, with the transformation file and with the new system as the target. The model is valid only within the area of the common points.</source>
   <translation>Устраняет деформацию местной системы и связывает её с новым датумом, как советует руководство пользователя СК-95 при больших деформациях. Семь параметров переводят новые координаты в недеформированный вариант старого датума; цифровая модель задаёт переход от старых координат к этому варианту; по нему исправляется ключ.

Местные координаты меняются, но лишь на величину деформации. Дайте новой системе имя, затем выполните «Пересчитать слой» для каждого местного слоя, указав файл преобразования и новую систему как целевую. Модель действует только между общими пунктами.</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Largest change of a common point, m</source>
   <translation>Наибольшее смещение общего пункта, м</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Common points move by up to {change} m, and then agree with the new datum through the new key to {closure} m.</source>
   <translation>Общие пункты смещаются не более чем на {change} м, после чего по новому ключу согласуются с новым датумом в пределах {closure} м.</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>From the new datum to the undeformed old one</source>
   <translation>От нового датума к недеформированному старому</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>“{name}”, modernised on common points</source>
   <translation>Система «{name}», модернизированная по общим пунктам</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Corrected</source>
   <translation>Исправленные</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Corrections to the local coordinates</source>
   <translation>Поправки в местные координаты</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Old</source>
   <translation>Старые</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Control of the coordinates</source>
   <translation>Контроль координат</translation>
  </message>
  <message>
   <location filename="../processing/local/modernise_local_system.py" />
   <source>Corrected coordinates must equal the new key on the new datum's own coordinates.</source>
   <translation>Исправленные координаты должны совпадать с вычисленными по новому ключу из координат на новом датуме.</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Recover a key</source>
   <translation>Восстановить ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>unknown key, MSK, local system, central meridian, common points, rotation</source>
   <translation>неизвестный ключ, МСК, местная система, осевой меридиан, общие пункты, поворот, MSK</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Finds the central meridian, the false northing and the false easting of a local system from at least three points that are known both in it and in a state system. It can also solve for a scale and a rotation. The CRS of the local layer is ignored.

On a small site, a rotation cannot be told from a change of the central meridian. The log then warns that the key fits the site but may not be the original one.

The key is on the datum of the state points, unless you choose another datum.</source>
   <translation>Находит осевой меридиан и условное начало местной системы, а по запросу также масштаб и поворот, не менее чем по трём пунктам, известным и в ней, и в государственной системе. СК местного слоя не учитывается.

На малом участке поворот и смена меридиана проявляются одинаково. Тогда журнал предупреждает: ключ подходит для участка, но может отличаться от подлинного.

Ключ задаётся на датуме пунктов в государственной системе, если не выбран другой.</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Solve for a scale</source>
   <translation>Определять масштаб</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Solve for a rotation</source>
   <translation>Определять поворот</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Central meridian, if it is known</source>
   <translation>Осевой меридиан, если известен</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Recovered key</source>
   <translation>Восстановленный ключ</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>These points do not fit the key (the worst is first): {names}. Exclude any blunder, solve for a scale or a rotation, or fit a digital model if the system is deformed.</source>
   <translation>Ключ расходится с этими пунктами, начиная с худшего: {names}. Исключите грубую ошибку, определите масштаб или поворот либо, если система деформирована, постройте цифровую модель.</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Fitted parameters</source>
   <translation>Подобранные параметры</translation>
  </message>
  <message>
   <location filename="../processing/local/recover_key.py" />
   <source>Recovered from common points: {count}; RMS {metres} m</source>
   <translation>Восстановлен по общим пунктам: {count}; СКП {metres} м</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Remove a local system</source>
   <translation>Удалить местную систему</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>key, MSK, delete, custom CRS</source>
   <translation>ключ, МСК, удалить, пользовательская СК, MSK, custom CRS</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Removes local systems from the user CRSs. Layers and projects that use one of them keep its definition. The log shows each key that was removed.

Separate several names with semicolons. An asterisk stands for any text: MSK-5* removes all systems whose names begin with MSK-5, and * removes them all. Built-in keys stay available by name.</source>
   <translation>Удаляет местные системы из пользовательских систем координат. Слои и проекты, в которых они применяются, сохраняют их определение. В журнале выводится каждый удалённый ключ.

Несколько названий разделяйте точкой с запятой. Звёздочка заменяет любой текст: МСК-5* удаляет все системы, названия которых так начинаются, а * удаляет все. Встроенные ключи остаются доступными по названию.</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Names, or codes such as USER:100001</source>
   <translation>Названия или коды вида USER:100001</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>No local system is called “{name}”.</source>
   <translation>Местной системы с именем «{name}» нет.</translation>
  </message>
  <message>
   <location filename="../processing/local/remove_local_system.py" />
   <source>Local systems removed: {count}.</source>
   <translation>Удалено местных систем: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>Stop using in this project</source>
   <translation>Отменить применение в проекте</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>undo, datum transformation, on the fly, transform context</source>
   <translation>отменить, преобразование датума, на лету, контекст преобразования, undo, datum transformation</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>Undoes “Use in this project”. The datum transformations that the project had before come back, and those that you have chosen since then stay. No file is deleted.</source>
   <translation>Отменяет действие «Применить в проекте». Прежние преобразования датумов проекта возвращаются, а выбранные вами позже остаются. Файлы не удаляются.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>Only the transformation file of this name</source>
   <translation>Только файл преобразования с этим именем</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>“{name}” is not in use. The project uses: {names}.</source>
   <translation>«{name}» не применяется. В проекте применяются: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>No longer in use: {name}.</source>
   <translation>Больше не применяется: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/local/stop_using_in_project.py" />
   <source>The project uses no transformation from Pulkovo.</source>
   <translation>В проекте не применяется ни одно преобразование Pulkovo.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Use in this project</source>
   <translation>Применить в проекте</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>datum transformation, on the fly, transform context, state parameters, QGIS</source>
   <translation>преобразование датума, на лету, контекст преобразования, государственные параметры, QGIS, datum transformation</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Makes QGIS itself use the state parameters, or a transformation file, between the CRSs of the project, its layers and its layouts. The map and QGIS's own tools then agree with “Transform layer”. While the plugin is loaded, layers that you add later are included too. A saved project keeps these transformations even without the plugin.

A grid or a triangulation is copied to the folder “pulkovo-files” beside the project, so move that folder together with the project. Outside the area of the grid or triangulation, QGIS gives no coordinates rather than approximate ones.

“Stop using in this project” undoes it.</source>
   <translation>Настраивает сам QGIS на государственные параметры или файл преобразования для пересчёта между СК проекта, его слоёв и макетов. После этого карта и штатные инструменты QGIS дают то же, что «Пересчитать слой». Слои, добавленные позже, учитываются, пока модуль загружен; в сохранённом проекте уже сделанные настройки действуют и без модуля.

Сетка или триангуляция копируется в папку «pulkovo-files» рядом с проектом: переносите их вместе. Вне её области QGIS не выдаёт координат вовсе, даже приближённых.

Для отмены служит «Отменить применение в проекте».</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Leave it empty for the state parameters.</source>
   <translation>Оставьте пустым для государственных параметров.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Also for this CRS</source>
   <translation>Также для этой СК</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>One that is not in the project yet, such as the target of an export.</source>
   <translation>СК, которой ещё нет в проекте, например целевая СК экспорта.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Number of pairs of CRSs</source>
   <translation>Число пар СК</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Pairs of CRSs that now use these transformations: {count}.</source>
   <translation>Пар СК, для которых теперь действуют эти преобразования: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>For qgis_process, which does not save the project that it is given.</source>
   <translation>Для qgis_process, который не сохраняет переданный ему проект.</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>Save the project afterwards</source>
   <translation>Затем сохранить проект</translation>
  </message>
  <message>
   <location filename="../processing/local/use_in_project.py" />
   <source>The project has no file yet. Save it first.</source>
   <translation>У проекта ещё нет файла. Сначала сохраните его.</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Adjust network</source>
   <translation>Уравнять сеть</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>adjustment, network adjustment, least squares, triangulation, trilateration, traverse, levelling, GNSS, GPS, vectors, baselines, total station, intersection, resection, ellipse, re-adjustment</source>
   <translation>уравнивание сети, МНК, наименьшие квадраты, триангуляция, трилатерация, полигонометрия, система ходов, нивелирование, нивелирная сеть, ГНСС, векторы, базовые линии, тахеометр, прямая засечка, обратная засечка, эллипс, переуравнивание</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Adjusts a network in height, in plan or in space by least squares. It gives the errors of the points, the χ² test, and standardised residuals that show blunders.

Points have a name and a field “role”: fixed, weighted, new or datum. Heights come from the field “height” or from Z, and “role_h” gives a height a role of its own. A weighted point has its errors in “sigma_x”, “sigma_y” and “sigma_h”, in millimetres. A new point needs no coordinates. Without fixed points the network is free. To re-adjust a network in another datum, give control points: they alone are then fixed, and the result is in their CRS.

Observations have the fields “kind”, “from”, “to” and “value”. The kinds are direction, angle, distance, azimuth, bearing (a given directional angle), slope, zenith, dh (a height difference), and the observed coordinates northing, easting and height. Values are in metres, decimal degrees, or degrees, minutes and seconds. An angle runs clockwise from “to” to “to2”. Optional fields are “sigma” (arcseconds or millimetres), “set”, “from_height” and “to_height” (of the instrument and the target), “length_km” (of a levelled section), “group” and “surface”. For a levelling network, the observations may also be a field book as “Compute levelling line” reads it.

A GNSS vector is one row with geocentric “dx”, “dy” and “dz”. Its covariances, in square metres, go in “cxx”, “cxy”, “cxz”, “cyy”, “cyz” and “czz”. Normal heights are joined to the vectors through the quasigeoid.

In a Gauss-Krüger CRS, horizontal observations are taken to be on the ellipsoid and are reduced to the plane, except those whose “surface” is “plane”.</source>
   <translation>Уравнивает высотную, плановую или пространственную сеть по методу наименьших квадратов. Даёт СКП пунктов, критерий χ² и нормированные поправки, по которым видны грубые ошибки.

У пунктов есть имя и поле «role»: fixed (исходный), weighted (весовой), new (определяемый) или datum. Высоты берутся из поля «height» или из Z, а поле «role_h» задаёт высоте отдельную роль. СКП весового пункта записываются в «sigma_x», «sigma_y» и «sigma_h», в миллиметрах. Определяемому пункту координаты не нужны. Без исходных пунктов сеть свободная. Чтобы переуравнять сеть в другой системе, задайте слой исходных пунктов: тогда закреплены только они, а результат будет в их СК.

У измерений есть поля «kind», «from», «to» и «value». Виды измерений: direction (направление), angle (угол), distance (расстояние), azimuth (азимут), bearing (исходный дирекционный угол), slope (наклонное расстояние), zenith (зенитное расстояние), dh (превышение), а также измеренные координаты northing, easting и height. Значения задаются в метрах, десятичных градусах или в градусах, минутах и секундах. Угол отсчитывается по часовой стрелке от «to» к «to2». Необязательные поля: «sigma» (секунды или миллиметры), «set», «from_height» и «to_height» (высоты прибора и цели), «length_km» (длина секции нивелирования), «group» и «surface». Для нивелирной сети измерениями может служить и журнал в том виде, в каком его читает инструмент «Вычислить нивелирный ход».

Вектор ГНСС — это одна строка с геоцентрическими «dx», «dy» и «dz». Его ковариации в квадратных метрах записываются в «cxx», «cxy», «cxz», «cyy», «cyz» и «czz». Нормальные высоты связываются с векторами через квазигеоид.

В СК Гаусса-Крюгера горизонтальные измерения считаются заданными на эллипсоиде и редуцируются на плоскость, кроме тех, у которых в поле «surface» стоит «plane».</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Scale errors by the a priori σ₀</source>
   <translation>Оценивать точность по априорной σ₀</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Confidence, %</source>
   <translation>Доверительная вероятность, %</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Enlargement of ellipses</source>
   <translation>Увеличение эллипсов</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Adjusted points</source>
   <translation>Уравненные пункты</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Error ellipses</source>
   <translation>Эллипсы погрешностей</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>σ₀ a posteriori</source>
   <translation>Апостериорная σ₀</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>σ₀ over its a priori value</source>
   <translation>Отношение σ₀ к априорной</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Degrees of freedom</source>
   <translation>Число степеней свободы</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Number of flagged observations</source>
   <translation>Число отмеченных измерений</translation>
  </message>
  <message>
   <location filename="../processing/networks/adjust_network.py" />
   <source>Errors are scaled by the a priori σ₀.</source>
   <translation>Точность оценена по априорной σ₀.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Compute levelling line</source>
   <translation>Вычислить нивелирный ход</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>levelling, leveling, field book, benchmark, height differences, elevations, computation sheet, misclosure</source>
   <translation>нивелирование, нивелирный ход, нивелировка, журнал, репер, превышения, ведомость увязки, уравнивание хода, невязка, отметки</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Computes closed and connecting levelling lines from a field book. It gives the heights and the traditional sheet, with the misclosure against the limit of the class. The misclosure is spread by the lengths of the sections.

The table has one row for each point, in the order of travel, with the columns “name”, “length”, “dh” and, for benchmarks, “height”. It may instead have one row for each section, with “from” and “to”; the heights of the benchmarks are then typed here or taken from the point layer. The backward run goes in “back”. Staff readings in “backsight” and “foresight” may replace “dh”. Values are in metres, unless a title names another unit, as in “length, km” or “dh, mm”. Russian and Ukrainian titles work too.

Readings on the red sides of the staffs go in a row without a name, under those on the black sides. The two sides are averaged, and must agree within 5 mm.

The limits come from textbooks and surveying programs, and were not checked against the text of the instruction GKINP (GNTA)-03-010-03. If your instruction sets another, type it among the advanced parameters. For lines that meet at nodes, use “Adjust network”.</source>
   <translation>Вычисляет замкнутые и разомкнутые нивелирные ходы по журналу. Даёт отметки и традиционную ведомость с невязкой и допуском класса. Невязка распределяется пропорционально длинам секций.

В таблице по одной строке на точку, в порядке хода, со столбцами «Пункт», «Длина», «Превышение» и, для реперов, «Отметка». Можно также отвести строку каждой секции, со столбцами «От» и «До»; тогда отметки реперов вводятся здесь или берутся из слоя пунктов. Обратный ход записывается в столбец «Обратное». Вместо превышения можно дать отсчёты по рейкам в столбцах «Задний» и «Передний». Значения задаются в метрах, если в заголовке не указана другая единица, например «Длина, км» или «Превышение, мм». Подходят также английские и украинские заголовки.

Отсчёты по красным сторонам реек записываются в строке без имени, под отсчётами по чёрным сторонам. Превышения по двум сторонам осредняются и должны сходиться в пределах 5 мм.

Допуски взяты из учебников и геодезических программ и не сверялись с текстом инструкции ГКИНП (ГНТА)-03-010-03. Если ваша инструкция задаёт другой допуск, введите его в дополнительных параметрах. Ходы с узловыми точками обрабатывайте инструментом «Уравнять сеть».</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Field book</source>
   <translation>Полевой журнал</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Height of the first point, m</source>
   <translation>Отметка первой точки, м</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Height of the last point, m</source>
   <translation>Отметка последней точки, м</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>It gives the heights of the benchmarks, and places the points on the map.</source>
   <translation>Из него берутся отметки реперов и положение точек на карте.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Known points</source>
   <translation>Исходные пункты</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Levelled points</source>
   <translation>Точки нивелирного хода</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Class of levelling</source>
   <translation>Класс нивелирования</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Sheet of the adjustment of height differences</source>
   <translation>Ведомость увязки превышений</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>The line {name} ends at no known height, so it is not checked.</source>
   <translation>Ход {name} не заканчивается на известной отметке, поэтому не контролируется.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Every point has a given height. Clear the heights that are to be found.</source>
   <translation>Отметки заданы у всех точек. Удалите те, которые нужно определить.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_levelling.py" />
   <source>Levelling lines: {lines}. New points: {points}.</source>
   <translation>Нивелирных ходов: {lines}. Определяемых пунктов: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Compute traverse</source>
   <translation>Вычислить теодолитный ход</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>theodolite traverse, polygonometry, total station, field book, coordinate sheet, traverse adjustment, misclosure</source>
   <translation>теодолитный ход, полигонометрия, тахеометр, журнал, ведомость вычисления координат, уравнивание хода, увязка, невязка</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Computes closed and connecting traverses from a field book. It gives the points and the traditional sheet of coordinates, with the misclosures against the limits of the class. The angular misclosure is spread equally, and fx and fy by the lengths of the sides.

The table has one row for each point, in the order of travel, with the columns “name”, “angle” and “distance” (to the next point). Known points have “x” (north) and “y” (east), or come from the point layer. A given directional angle to the next point goes in “bearing”. Russian and Ukrainian titles work too. Slope distances are reduced to the horizontal by an angle in the column “slope” or “zenith”. To compute several traverses at once, name them in the column “line”.

A connecting traverse begins and ends with the points that are sighted for orientation. In a closed traverse, the distance in the last row leads back to the first station.

The limits come from textbooks and surveying programs, and were not checked against the text of the instructions GKINP-02-033-82, SP 11-104-97 and SP 317.1325800. If your instruction sets others, type them among the advanced parameters.</source>
   <translation>Вычисляет замкнутые и разомкнутые ходы по журналу. Даёт точки и традиционную ведомость вычисления координат с невязками и допусками класса. Угловая невязка распределяется поровну, а fx и fy — пропорционально длинам сторон.

В таблице по одной строке на пункт, в порядке хода, со столбцами «Пункт», «Угол» и «Длина» (до следующего пункта). У исходных пунктов заполнены «x» (север) и «y» (восток), либо они берутся из слоя пунктов. Исходный дирекционный угол на следующий пункт записывается в столбец «Дирекционный угол». Подходят также английские и украинские заголовки. Наклонные расстояния приводятся к горизонту по столбцу «Угол наклона» или «Зенитное расстояние». Чтобы вычислить сразу несколько ходов, назовите их в столбце «Ход».

Разомкнутый ход начинается и заканчивается пунктами, на которые визировали для ориентирования. В замкнутом ходе длина в последней строке ведёт обратно к первой станции.

Допуски взяты из учебников и геодезических программ и не сверялись с текстом инструкций ГКИНП-02-033-82, СП 11-104-97 и СП 317.1325800. Если ваша инструкция задаёт другие, введите их в дополнительных параметрах.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Class of the traverse</source>
   <translation>Класс хода</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>A column's title, such as “left angle”, comes before this choice.</source>
   <translation>Заголовок столбца, например «Левый угол», имеет приоритет перед этим выбором.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Right-hand</source>
   <translation>Правые по ходу</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Left-hand</source>
   <translation>Левые по ходу</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>If it is empty, the CRS of the known points is taken, or else a local plane.</source>
   <translation>Если не задана, берётся СК исходных пунктов, а без них — условная плоская система.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Angular limit for one angle, ″</source>
   <translation>Угловой допуск для одного угла, ″</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Relative limit: N of 1:N</source>
   <translation>Допустимая относительная невязка: N в 1:N</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Longest traverse, km</source>
   <translation>Предельная длина хода, км</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>All distances are multiplied by it, to reduce them to the plane of the CRS.</source>
   <translation>На него умножаются все длины, чтобы привести их на плоскость СК.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Scale of distances</source>
   <translation>Масштабный коэффициент длин</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Angles written as one number</source>
   <translation>Углы, записанные одним числом</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Traverse points</source>
   <translation>Точки хода</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Traverse sides</source>
   <translation>Стороны хода</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Sheet of the computation of coordinates</source>
   <translation>Ведомость вычисления координат</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>Traverses: {count}. New points: {points}.</source>
   <translation>Ходов: {count}. Определяемых пунктов: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The known points are in {crs}. Transform them first, or leave the CRS empty.</source>
   <translation>Исходные пункты заданы в {crs}. Сначала пересчитайте их или оставьте СК пустой.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The traverse ends at no known point, so its sides are not checked.</source>
   <translation>Ход не заканчивается на исходном пункте, поэтому его стороны не контролируются.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The angles are not checked, since that needs a bearing and an angle at each end.</source>
   <translation>Углы не контролируются: для этого на каждом конце хода нужны дирекционный угол и примычный угол.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The scale of the projection is {scale:.7f} here, which matters for this class. If the distances are not reduced to the plane yet, type it as “{label}”.</source>
   <translation>Масштаб проекции здесь равен {scale:.7f}, что существенно для этого класса. Если длины ещё не приведены на плоскость, введите его в параметр «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The angles close if they are taken on the other side of the traverse. Check whether they are left-hand or right-hand.</source>
   <translation>Угловая невязка в допуске, если считать углы лежащими по другую сторону хода. Проверьте, левые они или правые.</translation>
  </message>
  <message>
   <location filename="../processing/networks/compute_traverse.py" />
   <source>The angles are read as decimal degrees. If 101.1030 means 101°10′30″, choose DD.MMSS in the advanced parameter “{label}”.</source>
   <translation>Углы прочитаны как десятичные градусы. Если 101.1030 означает 101°10′30″, выберите ГГ.ММСС в дополнительном параметре «{label}».</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>The extension chooses a workbook (.xlsx, .ods) or a page to print (.pdf, .html).</source>
   <translation>Расширение определяет, будет ли это книга (.xlsx, .ods) или страница для печати (.pdf, .html).</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>Computation sheet</source>
   <translation>Ведомость</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>Number of exceeded limits</source>
   <translation>Число превышенных допусков</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>Limit for 1 km, mm, if not that of the class</source>
   <translation>Допуск на 1 км, мм, если он отличается от допуска класса</translation>
  </message>
  <message>
   <location filename="../processing/networks/everyday_sheets.py" />
   <source>The point layer has other coordinates or heights for these points: {points}. The values of the field book or of the dialog are used.</source>
   <translation>В слое пунктов у этих пунктов другие координаты или высоты: {points}. Использованы значения из журнала или из диалога.</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Export network to GNU Gama</source>
   <translation>Экспорт сети в GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>gama-local, gkf, XML, network, observations, gons</source>
   <translation>gama-local, gkf, XML, сеть, измерения, гоны, грады, network</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Writes a network as an input file of gama-local, with its deviations and covariance matrices. It takes the same points, observations and settings as “Adjust network”.

The file has x to the north, y to the east, and clockwise angles in gons. Gama works in a plane, so observations on the ellipsoid and geocentric vectors are reduced to the plane of the CRS first. Gama then gives the same coordinates as “Adjust network”.</source>
   <translation>Записывает сеть во входной файл gama-local вместе с СКП и ковариационными матрицами. Принимает те же пункты, измерения и настройки, что и инструмент «Уравнять сеть».

В файле x направлен на север, y на восток, а углы даны в гонах по часовой стрелке. Gama работает на плоскости, поэтому измерения на эллипсоиде и геоцентрические векторы сначала редуцируются на плоскость СК. После этого Gama даёт те же координаты, что и инструмент «Уравнять сеть».</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>GNU Gama file</source>
   <translation>Файл GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>GNU Gama files (*.gkf *.xml)</source>
   <translation>Файлы GNU Gama (*.gkf *.xml)</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Gama has no unknowns for groups. The observations are corrected by their groups' adjusted shifts, rotations and scales, so Gama will count more degrees of freedom.</source>
   <translation>В Gama нет неизвестных для групп. Измерения исправлены за уравненные сдвиги, развороты и масштабы своих групп, поэтому Gama насчитает больше степеней свободы.</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>The file has the coordinates of the auxiliary plane.</source>
   <translation>В файле записаны координаты на вспомогательной плоскости.</translation>
  </message>
  <message>
   <location filename="../processing/networks/export_gama.py" />
   <source>Points written: {points}. Observations written: {observations}.</source>
   <translation>Записано пунктов: {points}. Записано измерений: {observations}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Import GNU Gama network</source>
   <translation>Импорт сети GNU Gama</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Reads a network in the XML format of gama-local into points and observations, ready for “Adjust network”. It takes plane, levelling and spatial networks, with vectors, observed coordinates and covariance matrices.

Whatever the file's axes, sense of angles and units, the layers have north up and clockwise degrees. Gama works in Cartesian axes, so the observations are marked as lying in the plane and take no reductions.</source>
   <translation>Читает сеть в XML-формате gama-local в слои пунктов и измерений, готовые для инструмента «Уравнять сеть». Принимает плановые, нивелирные и пространственные сети с векторами, измеренными координатами и ковариационными матрицами.

Какими бы ни были оси, направление счёта углов и единицы файла, в слоях север вверху, а углы даны в градусах по часовой стрелке. Gama работает в декартовых осях, поэтому измерения помечаются как заданные на плоскости и не редуцируются.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Leave it empty for a local plane.</source>
   <translation>Для условной плоской системы оставьте пустым.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Observations</source>
   <translation>Измерения</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The file names a latitude or an ellipsoid, but the angles could not be corrected for the convergence of the verticals. {reason}</source>
   <translation>В файле указана широта или эллипсоид, но исправить углы за непараллельность отвесных линий не удалось. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The file names a latitude or an ellipsoid, so the angles are corrected for the convergence of the verticals. Heights are then counted from a plane through the centre of the network, and not from a level surface.</source>
   <translation>В файле указана широта или эллипсоид, поэтому углы исправлены за непараллельность отвесных линий. Высоты при этом отсчитываются от плоскости, проходящей через центр сети, а не от уровенной поверхности.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>Points: {points}. Observations: {observations}. Encoding: {encoding}.</source>
   <translation>Пунктов: {points}. Измерений: {observations}. Кодировка: {encoding}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>These points are neither fixed nor determined, and are left out: {points}.</source>
   <translation>Эти пункты не являются исходными и не определяются, поэтому пропущены: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The observations on lines {lines} are left out, as they are in Gama, since they concern coordinates that are neither fixed nor adjusted.</source>
   <translation>Измерения в строках {lines} пропущены, как и в Gama: они относятся к координатам, которые не являются ни исходными, ни определяемыми.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The axes and the angles of the file differ in handedness. Gama then reverses y but not its covariances, and the import does the same in order to agree with it. To use the covariances as written, give the file left-handed axes and angles.</source>
   <translation>Ориентация осей файла не совпадает с направлением счёта углов. В этом случае Gama меняет знак y, но не его ковариаций, и импорт делает то же, чтобы результаты совпали. Чтобы использовать ковариации как они записаны, задайте в файле левые оси и углы (left-handed).</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>These points are given twice, and take their last coordinates: {points}.</source>
   <translation>Эти пункты заданы дважды, и для них взяты последние координаты: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/import_gama.py" />
   <source>The file asks for errors by the a priori σ₀. Choose that when adjusting.</source>
   <translation>В файле задана оценка точности по априорной σ₀. Выберите её при уравнивании.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>List misclosures of loops</source>
   <translation>Невязки полигонов</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>loop closure, polygon, levelling, GNSS, vectors, baselines, blunder, check</source>
   <translation>замыкание полигонов, невязки, нивелирование, ГНСС, векторы, базовые линии, грубая ошибка, контроль</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Finds short independent loops of levelling and of GNSS vectors, and lists their misclosures against the limits, so that blunders show before an adjustment. Repeated sections and vectors count as loops. It takes the observations of “Adjust network”. If you give the points, it also draws the loops and checks the lines between fixed points. The misclosure of such a line includes the errors of those points.

A levelling loop takes the limit of its class, which needs the field “length_km”. These limits come from textbooks and surveying programs, and were not checked against the instruction GKINP (GNTA)-03-010-03.

The limit of any other loop is 2.5 times the RMS error of its misclosure. That follows from the observations' own errors, or from the errors that the SK-95 user guide gives for a class of GNSS network. Observations without errors take 5 mm for a levelled kilometre, and 5 mm + 1 mm/km for each component of a vector. The factor and the levelling limit can be changed among the advanced parameters.</source>
   <translation>Находит короткие независимые полигоны нивелирования и векторов ГНСС и сравнивает их невязки с допусками, чтобы грубые ошибки были видны до уравнивания. Повторные секции и векторы считаются полигонами. Измерения те же, что для инструмента «Уравнять сеть». Если задать пункты, инструмент также рисует полигоны и проверяет ходы между исходными пунктами. В невязку такого хода входят и ошибки этих пунктов.

Для нивелирного полигона берётся допуск класса; для этого нужно поле «length_km». Эти допуски взяты из учебников и геодезических программ и не сверялись с инструкцией ГКИНП (ГНТА)-03-010-03.

Допуск для остальных полигонов равен 2,5 СКП невязки. Она вычисляется по погрешностям самих измерений или по погрешностям, которые руководство пользователя по СК-95 даёт для класса спутниковой сети. Для измерений без погрешностей принимается 5 мм на километр нивелирования и 5 мм + 1 мм/км для каждой составляющей вектора. Множитель и допуск нивелирования можно изменить в дополнительных параметрах.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The vectors' own errors</source>
   <translation>По СКП самих векторов</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Class of the GNSS network</source>
   <translation>Класс сети ГНСС</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Limit, in RMS errors</source>
   <translation>Допуск в единицах СКП</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The table has no height differences and no vectors.</source>
   <translation>В таблице нет ни превышений, ни векторов.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The heights of the antennas are not taken off the vectors, since that needs at least one point with coordinates in a CRS.</source>
   <translation>Высоты антенн не исключены из векторов: для этого нужен хотя бы один пункт с координатами в известной системе координат.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The observations close no loop, so nothing is checked.</source>
   <translation>Измерения не образуют ни одного полигона, поэтому ничего не проверено.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Misclosures of loops</source>
   <translation>Невязки полигонов</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Levelling</source>
   <translation>Нивелирование</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Vectors</source>
   <translation>Векторы</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Vectors between fixed points</source>
   <translation>Векторы между исходными пунктами</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>The misclosure along {points} is {size:.1f} mm, beyond the limit of {limit:.1f} mm.</source>
   <translation>Невязка по пунктам {points} равна {size:.1f} мм при допуске {limit:.1f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Loops and lines checked: {count}.</source>
   <translation>Проверено полигонов и ходов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Some sections have no “length_km”, so their errors set the limits instead.</source>
   <translation>У некоторых секций нет «length_km», поэтому допуски вычислены по их СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Misclosure, mm</source>
   <translation>Невязка, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Length, km</source>
   <translation>Длина, км</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Limit, mm</source>
   <translation>Допуск, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Exceeded</source>
   <translation>Вне допуска</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Rows</source>
   <translation>Строки</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Result</source>
   <translation>Результат</translation>
  </message>
  <message>
   <location filename="../processing/networks/list_misclosures.py" />
   <source>Loops and lines</source>
   <translation>Полигонов и ходов</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Where nothing states them, heights in a plane are taken as normal, and heights beside latitude and longitude as ellipsoidal.</source>
   <translation>Если вид высот нигде не указан, высоты при плоских координатах считаются нормальными, а при широте и долготе — геодезическими.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Heights of the points</source>
   <translation>Высоты пунктов</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>A raster of the quasigeoid, such as a fitted one, in place of the bundled EGM2008.</source>
   <translation>Растр квазигеоида, например подобранного по реперам, вместо встроенного EGM2008.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Any CRS on the datum of the vectors and the geocentric coordinates. If it is empty, they are on WGS 84, or for points in a geocentric CRS on the datum of those points.</source>
   <translation>Любая СК на датуме векторов и геоцентрических координат. Если не задана, они считаются данными в WGS 84, а для пунктов в геоцентрической СК — на датуме этих пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Datum of the vectors</source>
   <translation>Датум векторов</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Vectors and x, y, z are geocentric, but the points have no CRS that is tied to the Earth. Set the layer's CRS. If the vectors run north, east and up in the site's own axes, write “plane” in their field “surface”.</source>
   <translation>Векторы и x, y, z геоцентрические, но у пунктов нет СК, связанной с Землёй. Задайте СК слоя. Если векторы даны на север, на восток и вверх в осях площадки, запишите «plane» в их поле «surface».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Choose the CRS of the points as “{label}”, choose ellipsoidal heights, and give the vectors a rotation among the groups.</source>
   <translation>Выберите СК пунктов в параметре «{label}», выберите геодезические высоты и задайте векторам разворот в списке групп.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>That accuracy is of the network's place on the Earth. Only the errors of the rotations, of the scale and of the slope of the quasigeoid affect the vectors.</source>
   <translation>Эта точность относится к положению сети на Земле. На векторы влияют только погрешности поворотов, масштаба и наклона квазигеоида.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>A network needs heights in metres, but the points have these: {heights}.</source>
   <translation>Для сети нужны высоты в метрах, а у пунктов они такие: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>The points have ellipsoidal heights, so the levelled differences are taken as ellipsoidal too. To allow for the slope of the quasigeoid, give normal heights.</source>
   <translation>У пунктов геодезические высоты, поэтому нивелирные превышения тоже приняты за геодезические. Чтобы учесть наклон квазигеоида, задайте нормальные высоты.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>Nothing states the kind of the heights. They are taken as: {heights}.</source>
   <translation>Вид высот нигде не указан. Приняты: {heights}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_earth.py" />
   <source>The height grid is not used, since the heights are ellipsoidal.</source>
   <translation>Сетка высот не используется, так как высоты геодезические.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Control points</source>
   <translation>Опорные пункты</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Adjust as a free network</source>
   <translation>Уравнять как свободную сеть</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>None</source>
   <translation>Нет</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Reductions to the plane</source>
   <translation>Редукции на плоскость</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>For observations with no “sigma”.</source>
   <translation>Для измерений без «sigma».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Classes 1 to 4 have 0.7″, 1.0″, 1.5″ and 2.0″.</source>
   <translation>Для 1–4 классов: 0,7″; 1,0″; 1,5″ и 2,0″.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of an angle, ″</source>
   <translation>СКП угла, ″</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a distance, mm</source>
   <translation>СКП расстояния, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a levelled kilometre, mm</source>
   <translation>СКП нивелирования на 1 км хода, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a distance, added mm per km</source>
   <translation>СКП расстояния, дополнительно мм на км</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a vector's component, mm</source>
   <translation>СКП составляющей вектора, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Error of a vector's component, added mm per km</source>
   <translation>СКП составляющей вектора, дополнительно мм на км</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Write one group on each line: its name in the field “group”, a colon, any of the words shift, rotation and scale, and a factor of its errors if it needs one. The name “vectors” stands for all vectors without a group, as in “vectors: rotation scale”.</source>
   <translation>Запишите каждую группу с новой строки: её имя из поля «group», двоеточие, любые из слов сдвиг, разворот и масштаб, а при необходимости множитель её СКП. Имя «векторы» означает все векторы без группы, например «векторы: разворот масштаб».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Groups with unknowns of their own</source>
   <translation>Группы с собственными неизвестными</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Coefficient of refraction</source>
   <translation>Коэффициент рефракции</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Name field of the control points</source>
   <translation>Поле названий опорных пунктов</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>These points are not in the point layer, and are taken as new: {points}.</source>
   <translation>Этих пунктов нет в слое пунктов, они приняты за определяемые: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>No observation has these labels, so their correlations are not used: {names}.</source>
   <translation>Измерений с этими метками нет, поэтому их корреляции не учтены: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>These points are fixed at a height of exactly 0: {points}. If their heights are unknown, write “new” in their field “role_h”.</source>
   <translation>У этих пунктов исходная высота равна ровно 0: {points}. Если их высоты неизвестны, запишите «new» в поле «role_h».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>No point is fixed. To hold one, write “fixed” in its field “role”.</source>
   <translation>Исходных пунктов нет. Чтобы закрепить пункт, впишите «fixed» в его поле «role».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Observations that take the default errors: {count}.</source>
   <translation>Измерений с СКП по умолчанию: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>Observations reduced from the ellipsoid to the plane: {count}.</source>
   <translation>Измерений, редуцированных с эллипсоида на плоскость: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>The observations are taken as they are, though they may need reducing to the plane. Reductions need a Gauss-Krüger or another transverse Mercator CRS.</source>
   <translation>Измерения взяты как есть, хотя их, возможно, нужно редуцировать на плоскость. Для редукций нужна СК в проекции Гаусса-Крюгера или другой поперечной проекции Меркатора.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_inputs.py" />
   <source>The observations are taken to be in the plane already.</source>
   <translation>Измерения считаются уже отнесёнными к плоскости.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_outputs.py" />
   <source>Ellipses are drawn {scale:.0f} times their size.</source>
   <translation>Эллипсы показаны с увеличением {scale:.0f}×.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>The heights of the points are taken from the field “{name}”.</source>
   <translation>Высоты пунктов взяты из поля «{name}».</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>The coordinates cannot be degrees, so they are taken as metres with no CRS.</source>
   <translation>Координаты не могут быть градусами, поэтому приняты за метры без СК.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>This network is adjusted in a plane, in metres, but the points are in {crs}. Transform them to a Gauss-Krüger zone.</source>
   <translation>Эта сеть уравнивается на плоскости, в метрах, но пункты заданы в {crs}. Пересчитайте их в зону Гаусса-Крюгера.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>The network is computed in an auxiliary Gauss-Krüger plane with the central meridian {meridian}°. Shifts and errors are given to the north, to the east and in height.</source>
   <translation>Сеть вычисляется на вспомогательной плоскости Гаусса-Крюгера с осевым меридианом {meridian}°. Сдвиги и СКП даны на север, на восток и по высоте.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>No control point is named in the observations. Check the names.</source>
   <translation>В измерениях нет ни одного опорного пункта. Проверьте названия.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>No observation names these control points: {points}.</source>
   <translation>Этих опорных пунктов нет ни в одном измерении: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>These points are not in the control layer, so they are not held fixed: {points}.</source>
   <translation>Этих пунктов нет в слое опорных, поэтому они не закреплены: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>Nothing links the CRSs of the two layers, so old coordinates are not used.</source>
   <translation>Связи между СК двух слоёв нет, поэтому старые координаты не используются.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_points.py" />
   <source>Old coordinates, transformed to {crs}, serve as approximations only.</source>
   <translation>Старые координаты, преобразованные в {crs}, служат лишь приближёнными.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Points: {points}, of which fixed: {fixed}. Observations: {observations}. Degrees of freedom: {freedom}. Iterations: {iterations}.</source>
   <translation>Пунктов: {points}, из них исходных: {fixed}. Измерений: {observations}. Степеней свободы: {freedom}. Итераций: {iterations}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Approximate coordinates were computed for: {points}.</source>
   <translation>Вычислены приближённые координаты пунктов: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>These distant marks only carry a bearing, and get no coordinates: {points}.</source>
   <translation>Эти ориентирные пункты только задают дирекционный угол и не получают координат: {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The network is free, with a datum defect of {defect}. It is placed so that the sum of the squared shifts of its datum points is least.</source>
   <translation>Сеть свободная, её дефект равен {defect}. Она расположена так, чтобы сумма квадратов смещений опорных пунктов была наименьшей.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>No observation is redundant, so nothing is checked. The errors of the points follow from the a priori deviations alone.</source>
   <translation>Избыточных измерений нет, поэтому ничего не контролируется. Погрешности пунктов вычислены только по априорным СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>σ₀ is {sigma:.4g} against {expected:g} a priori. The χ² test allows their ratio, {ratio:.3f}, to lie from {lower:.3f} to {upper:.3f}.</source>
   <translation>σ₀ равна {sigma:.4g} при априорной {expected:g}. Их отношение — {ratio:.3f}; критерий χ² допускает от {lower:.3f} до {upper:.3f}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>σ₀ over its a priori value is {ratio:.2f}; degrees of freedom: {freedom}.</source>
   <translation>Отношение σ₀ к априорному значению: {ratio:.2f}; степеней свободы: {freedom}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The χ² test is passed.</source>
   <translation>Критерий χ² выполнен.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The largest RMS error of a position is {error:.1f} mm, at {name}.</source>
   <translation>Наибольшая СКП положения — {error:.1f} мм, у пункта {name}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The largest RMS error of a height is {error:.1f} mm, at {name}.</source>
   <translation>Наибольшая СКП высоты — {error:.1f} мм, у пункта {name}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The χ² test fails: the residuals are too large. Look for a blunder, a wrong fixed point, a wrong approximate position or understated deviations.</source>
   <translation>Критерий χ² не выполнен: поправки слишком велики. Ищите грубую ошибку, неверный исходный пункт, неверные приближённые координаты или заниженные СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The χ² test fails: the observations agree better than their deviations say.</source>
   <translation>Критерий χ² не выполнен: измерения согласуются лучше, чем следует из их СКП.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Flagged observations: {count}. Check the worst, then adjust again.</source>
   <translation>Отмечено измерений: {count}. Проверьте худшее и повторите уравнивание.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>The largest standardised residual is {value:.2f}: observation {row}, {points}.</source>
   <translation>Наибольшая нормированная поправка — {value:.2f}: измерение {row}, {points}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Groups of observations</source>
   <translation>Группы измерений</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Group “{name}” has {count} observations and {redundancy:.1f} degrees of freedom. Its σ₀ over the a priori value is {ratio}; multiply its errors by this for the next run.</source>
   <translation>В группе «{name}» измерений: {count}, степеней свободы: {redundancy:.1f}. Отношение её σ₀ к априорному значению равно {ratio}; умножьте на него СКП группы при следующем уравнивании.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>These parameters lead from the adjusted network to the group: {values}. The axes are {axes}. Rotations follow the coordinate-frame convention, about the point {centre}.</source>
   <translation>Параметры перехода от уравненной сети к группе: {values}. Оси: {axes}. Развороты даны как поворот системы координат вокруг точки {centre}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>geocentric</source>
   <translation>геоцентрические</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>north, east and up</source>
   <translation>на север, на восток и вверх</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Shifts from the given coordinates</source>
   <translation>Смещения относительно заданных координат</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>{symbol}, mm</source>
   <translation>{symbol}, мм</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Errors are standard deviations; a and b are the semi-axes of the standard ellipse.</source>
   <translation>Погрешности — средние квадратические; a и b — полуоси стандартного эллипса.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Bearing of a, °</source>
   <translation>Дирекционный угол a, °</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Fixed</source>
   <translation>Исходный</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Fixed in height</source>
   <translation>Исходный по высоте</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Standardised residual</source>
   <translation>Нормированная поправка</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>An observation is suspect if its standardised residual is over {single:.2f}, which also happens to a few sound ones. It is flagged as a blunder over {network:.2f}.</source>
   <translation>Измерение считается сомнительным, если его нормированная поправка больше {single:.2f}; это бывает и с некоторыми верными измерениями. При значении больше {network:.2f} оно отмечается как грубое.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>σ, reductions and residuals are in arcseconds or millimetres.</source>
   <translation>σ, редукции и поправки даны в угловых секундах или миллиметрах.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Suspect</source>
   <translation>Сомнительное</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Row</source>
   <translation>Строка</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Observation</source>
   <translation>Измерение</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Measured</source>
   <translation>Измерено</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Reduction</source>
   <translation>Редукция</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Residual</source>
   <translation>Поправка</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>Redundancy</source>
   <translation>Избыточность</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>direction {station} → {target}</source>
   <translation>направление {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>angle at {station} from {target} to {second}</source>
   <translation>угол на пункте {station} от {target} до {second}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>distance {station} → {target}</source>
   <translation>расстояние {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>azimuth {station} → {target}</source>
   <translation>азимут {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>given bearing {station} → {target}</source>
   <translation>исходный дирекционный угол {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>slope distance {station} → {target}</source>
   <translation>наклонное расстояние {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>zenith angle {station} → {target}</source>
   <translation>зенитное расстояние {station} → {target}</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_report.py" />
   <source>height difference {station} → {target}</source>
   <translation>превышение {station} → {target}</translation>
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
   <translation>Весовой</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Adjusted</source>
   <translation>Уравненный</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Angular</source>
   <translation>Угловое измерение</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Distance</source>
   <translation>Расстояние</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Accepted</source>
   <translation>Принятое</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Suspect coordinate</source>
   <translation>Сомнительная координата</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_styles.py" />
   <source>Flagged coordinate</source>
   <translation>Отмеченная координата</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_tables.py" />
   <source>These columns are not used: {names}.</source>
   <translation>Эти столбцы не используются: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/networks/network_tables.py" />
   <source>The heights in the field book are not used. Give them in the point layer.</source>
   <translation>Отметки из журнала не используются. Задайте их в слое пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/parameters.py" />
   <source>All files (*)</source>
   <translation>Все файлы (*)</translation>
  </message>
  <message>
   <location filename="../processing/parameters.py" />
   <source>Report</source>
   <translation>Отчёт</translation>
  </message>
  <message>
   <location filename="../processing/parameters.py" />
   <source>HTML files (*.html)</source>
   <translation>Файлы HTML (*.html)</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The newest, by the year in the file's or folder's name</source>
   <translation>Самый новый, по году в имени файла или папки</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The oldest, by the year in the file's or folder's name</source>
   <translation>Самый старый, по году в имени файла или папки</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The one with the finest resolution</source>
   <translation>С наибольшим разрешением</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The folder {path} holds more than {limit} scans. Choose a part of it.</source>
   <translation>В папке {path} больше {limit} сканов. Выберите её часть.</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The folder {path} holds no scans.</source>
   <translation>В папке {path} нет сканов.</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>The mosaic shows {file} instead.</source>
   <translation>Вместо него в мозаике показан {file}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/archive.py" />
   <source>{name} has several scans. The mosaic shows {file}, and leaves out {others}.</source>
   <translation>У листа {name} несколько сканов. В мозаике показан {file}; не вошли: {others}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/batch.py" />
   <source>{file}: finished earlier.</source>
   <translation>{file}: обработан ранее.</translation>
  </message>
  <message>
   <location filename="../processing/scans/batch.py" />
   <source>The mosaic is in {crs}, the zone of {count} of its {total} sheets.</source>
   <translation>Мозаика построена в {crs}: в этой зоне лежит листов: {count} из {total}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Georeference folder of scans</source>
   <translation>Привязать папку сканов</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>georeferencing, scan, raster, topographic map, square plan, mosaic, VRT, batch, archive, OziExplorer, Genshtab, COG, GeoPackage, MBTiles, KMZ</source>
   <translation>привязка растров, привязка карт, пакетная привязка, скан, топографическая карта, топокарта, планшеты, мозаика, сшивка, склейка, архив, Генштаб</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Georeferences every scan in a folder and its subfolders, and joins them in a seamless mosaic. A scan is placed by its file name, by the corners saved in the review window, or by the OziExplorer calibration beside it. The index layer gives the status and accuracy of each scan. Of several editions of one sheet, the mosaic shows one.

The sheets, their control points and their previews go to a folder beside the mosaic. A VRT mosaic needs that folder. A GeoTIFF, GeoPackage, MBTiles or KMZ is a single file that can be copied to another device.

A bad file does not stop the run. A second run to the same mosaic skips the finished sheets, even after a cancelled one. Without a target CRS, the mosaic is in the zone that holds the most sheets.</source>
   <translation>Привязывает все сканы в папке и её подпапках и соединяет их в бесшовную мозаику. Скан привязывается по имени файла, по углам, сохранённым в окне проверки, или по лежащему рядом файлу привязки OziExplorer. Картограмма сканов показывает состояние и точность каждого скана. Из нескольких изданий одного листа в мозаику входит одно.

Листы, их опорные точки и контрольные изображения записываются в папку рядом с мозаикой. Мозаике VRT эта папка необходима. GeoTIFF, GeoPackage, MBTiles или KMZ — это один файл, который можно скопировать на другое устройство.

Файл с ошибкой не останавливает работу. Повторный запуск с той же мозаикой пропускает готовые листы, даже после отмены. Если целевая система координат не задана, мозаика строится в зоне, где лежит больше всего листов.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Folder of scans</source>
   <translation>Папка сканов</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Search subfolders</source>
   <translation>Искать в подпапках</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Of several scans of one sheet, show</source>
   <translation>Из нескольких сканов одного листа показывать</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Use the calibration files beside the scans</source>
   <translation>Использовать файлы привязки рядом со сканами</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Mosaic</source>
   <translation>Мозаика</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Index of scans</source>
   <translation>Картограмма сканов</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Folder of sheets</source>
   <translation>Папка листов</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Other editions, left out</source>
   <translation>Другие издания, не вошедшие в мозаику</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Not placed</source>
   <translation>Не привязано</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Cancelled. The finished sheets are kept, and the next run skips them.</source>
   <translation>Отменено. Готовые листы сохранены, следующий запуск их пропустит.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>No scan could be placed. {file}: {reason}</source>
   <translation>Не удалось привязать ни один скан. {file}: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Placed: {PLACED}, of which finished earlier: {SKIPPED}. Not placed: {REFUSED}.</source>
   <translation>Привязано: {PLACED}, из них обработано ранее: {SKIPPED}. Не привязано: {REFUSED}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>The largest RMS residual is {value:.2f} mm on paper, in {file}.</source>
   <translation>Наибольшая СКП по остаточным расхождениям — {value:.2f} мм в масштабе карты, в файле {file}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Residual, mm</source>
   <translation>Расхождение, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Stretch, %</source>
   <translation>Растяжение, %</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_folder.py" />
   <source>Uneven, mm</source>
   <translation>Неравномерность, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeference scanned sheet</source>
   <translation>Привязать скан листа</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>georeferencing, scan, raster, topographic map, square plan, frame, corners, crop, OziExplorer, Genshtab, COG, GeoPackage, MBTiles, KMZ</source>
   <translation>привязка растра, привязка карты, привязка планшета, скан, топографическая карта, топокарта, планшеты, номенклатура, рамка, углы, обрезка, Генштаб</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeferences the scan of a topographic sheet or a square plan from its name. It finds the inner frame, follows the grid to undo the paper's deformation and the seams of a stitched scan, and crops the margins. The sheet may lie on its side or upside down, be trimmed to its frame, or be only partly in the scan.

The extension of the result chooses its format: GeoTIFF, GeoPackage, MBTiles or KMZ. Control points for the Georeferencer are written beside it.

A doubtful scan is refused, and a preview shows why. Then set the corners in the review window, type them, or give an OziExplorer calibration.

Geometry cannot reveal every wrong name: the sheets of one row share a frame, and the grid repeats in every zone. Compare the degrees in the preview with those on the sheet.</source>
   <translation>Привязывает скан топографического листа или квадратного планшета по его номенклатуре. Находит внутреннюю рамку, по сетке устраняет деформацию бумаги и сдвиги на швах сшитого скана и обрезает зарамочное оформление. Лист может лежать на боку или вверх ногами, быть обрезан по рамке или попасть на скан лишь частично.

Формат результата задаётся расширением: GeoTIFF, GeoPackage, MBTiles или KMZ. Рядом записываются опорные точки для инструмента QGIS «Привязка растров».

Сомнительный скан отклоняется, а контрольное изображение показывает причину. Тогда задайте углы в окне проверки, введите их или укажите файл привязки OziExplorer.

Геометрия выявляет не всякую ошибку в номенклатуре: у листов одного ряда одинаковая рамка, а сетка повторяется в каждой зоне. Сравните градусы на контрольном изображении с подписанными на листе.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Scan</source>
   <translation>Скан</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Sheet name, if not the file's</source>
   <translation>Номенклатура, если не из имени файла</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Corners in pixels: x,y of NW, NE, SE, SW</source>
   <translation>Углы в пикселях: x,y для СЗ, СВ, ЮВ, ЮЗ</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Eight numbers, counted from the top left of the image.</source>
   <translation>Восемь чисел, отсчёт от левого верхнего угла изображения.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>OziExplorer calibrations (*.map *.MAP)</source>
   <translation>Файлы привязки OziExplorer (*.map *.MAP)</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Crop the margins</source>
   <translation>Обрезать по рамке</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Follow the grid between given corners</source>
   <translation>Учитывать сетку между заданными углами</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Scanner's resolution for the report, dpi</source>
   <translation>Разрешение сканера для отчёта, dpi</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeferenced</source>
   <translation>Привязанный растр</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>PNG files (*.png)</source>
   <translation>Файлы PNG (*.png)</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Preview</source>
   <translation>Контрольное изображение</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Georeferencer points</source>
   <translation>Точки для привязки растров</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>Using what was saved in the review window: {path}</source>
   <translation>Используются данные, сохранённые в окне проверки: {path}</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>The corners need eight numbers, and {count} are given.</source>
   <translation>Для углов нужно восемь чисел, а задано {count}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/georeference_sheet.py" />
   <source>{reason} See the preview: {path}</source>
   <translation>{reason} См. контрольное изображение: {path}</translation>
  </message>
  <message>
   <location filename="../processing/scans/mosaic.py" />
   <source>The sheets lie too far apart for one mosaic.</source>
   <translation>Листы слишком далеки друг от друга для одной мозаики.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Target CRS, if not the sheet's zone</source>
   <translation>Целевая СК, если не зона листа</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Automatic: lossless in a GeoTIFF, like the scan in other formats</source>
   <translation>Автоматически: GeoTIFF без потерь, другие форматы — как скан</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Like the scan: a file of about the same size</source>
   <translation>Как у скана: файл примерно того же размера</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>JPEG</source>
   <translation>JPEG</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>256 colours</source>
   <translation>256 цветов</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Lossless</source>
   <translation>Без потерь</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Compression</source>
   <translation>Сжатие</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Write a Cloud Optimized GeoTIFF (COG)</source>
   <translation>Записать как Cloud Optimized GeoTIFF (COG)</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Scale, if the name leaves it open</source>
   <translation>Масштаб, если не ясен из номенклатуры</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Any CRS on the sheet's datum will do. For a square plan, or a sheet with the grid of an MSK or SK-63, choose that plane system.</source>
   <translation>Подойдёт любая система координат на датуме листа. Для квадратного планшета или листа с сеткой МСК либо СК-63 выберите именно эту плоскую систему.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>The sheet's own CRS, if that is not SK-42</source>
   <translation>Система координат листа, если это не СК-42</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>The distance between grid lines on the ground. Type 0 for a sheet without a grid.</source>
   <translation>Расстояние между линиями сетки на местности. Для листа без сетки введите 0.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Grid step of an unusual sheet, m</source>
   <translation>Шаг нестандартной сетки, м</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Find out</source>
   <translation>Определить</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>At the top</source>
   <translation>Сверху</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>On the right</source>
   <translation>Справа</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Below</source>
   <translation>Снизу</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>On the left</source>
   <translation>Слева</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>A square plan is taken to have north at the top, unless another side is chosen.</source>
   <translation>У квадратного планшета север считается сверху, если не выбрана другая сторона.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>Where north is in the scan</source>
   <translation>Где на скане север</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>A raster cannot be geocentric. Choose another target CRS.</source>
   <translation>Растр не может быть геоцентрическим. Выберите другую целевую СК.</translation>
  </message>
  <message>
   <location filename="../processing/scans/options.py" />
   <source>This format is always in {crs}, so the target CRS is not used.</source>
   <translation>Этот формат всегда в {crs}, поэтому целевая система координат не используется.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Geometry cannot reveal every wrong name: the sheets of one row share a frame, and the grid repeats in every zone. Compare the degrees in the preview with those on the sheet.</source>
   <translation>Геометрия выявляет не всякую ошибку в номенклатуре: у листов одного ряда одинаковая рамка, а сетка повторяется в каждой зоне. Сравните градусы на контрольном изображении с подписанными на листе.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Sheet: {name}.</source>
   <translation>Лист: {name}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Placed by: {method}. Control points: {count}.</source>
   <translation>Способ привязки: {method}. Опорных точек: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The largest residual, including lines that the fit left out: {value:.2f} mm.</source>
   <translation>Наибольшее расхождение с учётом отбракованных линий: {value:.2f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The fit follows a step of up to {step:.1f} mm at a seam or a fold.</source>
   <translation>Учтён сдвиг до {step:.1f} мм на шве или сгибе.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The sheet is turned by {angle}° clockwise in the scan.</source>
   <translation>Лист на скане повёрнут на {angle}° по часовой стрелке.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>There are no spare points, so the residuals are unknown.</source>
   <translation>Избыточных точек нет, поэтому остаточные расхождения неизвестны.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Residual, RMS: {pixels:.2f} pixels, {metres:.1f} m on the ground.</source>
   <translation>СКП по расхождениям: {pixels:.2f} пикс., {metres:.1f} м на местности.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Residual on paper: {value:.2f} mm.</source>
   <translation>Расхождение на бумаге: {value:.2f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Paper: stretched across by {stretch:+.2f}%, sheared by {shear:+.2f}°, and uneven by up to {uneven:.2f} mm.</source>
   <translation>Бумага: растяжение по ширине {stretch:+.2f}%, перекос {shear:+.2f}°, неравномерность до {uneven:.2f} мм.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Deformation of the paper</source>
   <translation>Деформация бумаги</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The scanner's resolution is not given, so even shrinkage does not show.</source>
   <translation>Разрешение сканера не задано, поэтому равномерная усадка не выявляется.</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>North side</source>
   <translation>Северная сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>East side</source>
   <translation>Восточная сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>South side</source>
   <translation>Южная сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>West side</source>
   <translation>Западная сторона</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Diagonal from the north-west</source>
   <translation>Диагональ с северо-запада</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Diagonal from the north-east</source>
   <translation>Диагональ с северо-востока</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Theoretical, mm</source>
   <translation>Теоретическая, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Measured, mm</source>
   <translation>Измеренная, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Difference, mm</source>
   <translation>Разность, мм</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Column</source>
   <translation>Столбец</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>The largest residuals:</source>
   <translation>Наибольшие расхождения:</translation>
  </message>
  <message>
   <location filename="../processing/scans/scan_report.py" />
   <source>Residual, pixels</source>
   <translation>Расхождение, пикс.</translation>
  </message>
  <message>
   <location filename="../processing/scans/sheet_store.py" />
   <source>The record of the scan {file} was damaged and has been set aside as {path}. The scan is placed again; nothing else needs doing.</source>
   <translation>Запись о скане {file} повреждена и отложена в файл {path}. Скан привязывается заново; больше ничего делать не нужно.</translation>
  </message>
  <message>
   <location filename="../processing/scans/sheet_store.py" />
   <source>It is not the record of a scan.</source>
   <translation>Это не запись о скане.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Sheets to correct: {needed} of {total}. The limit is {limit} m, or {paper} mm on paper; the largest shift is {largest:.3f} m.</source>
   <translation>Листов, требующих исправления: {needed} из {total}. Допуск — {limit} м, или {paper} мм на бумаге; наибольший сдвиг — {largest:.3f} м.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Sheets with no verdict, since they are polar caps or lie beyond the transformation: {count}.</source>
   <translation>Листов без заключения (полярных или вне области преобразования): {count}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>The transformation is only good to about {accuracy:.2g} m, against a limit of {limit} m. Verdicts within that error of the limit: {count}. Where a model fitted to common points exists, give its transformation file.</source>
   <translation>Точность преобразования — лишь около {accuracy:.2g} м при допуске {limit} м. Заключений, где сдвиг отличается от допуска меньше этой погрешности: {count}. Если есть модель по общим пунктам, задайте её файл преобразования.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Correction chart</source>
   <translation>Картограмма поправок</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Shifts at the centres; sheets to correct are red.</source>
   <translation>Сдвиги в центрах; листы, требующие исправления, — красные.</translation>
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
   <translation>Наибольшее D, м</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Verdict</source>
   <translation>Заключение</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Corners of the old and the new frame</source>
   <translation>Углы старой и новой рамки</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>A corner of the old frame stays where it is on the ground, and its coordinates change by Dx and Dy. The new sheet keeps the latitudes and longitudes of its corners instead, so its frame lies elsewhere on the ground. Use the columns “New frame” to draw the new sheet. All values are metres in the sheet's Gauss-Krüger zone, and X is the northing.</source>
   <translation>Угол старой рамки остаётся на своём месте на местности, а его координаты меняются на Dx и Dy. У нового листа, напротив, сохраняются широты и долготы углов, поэтому его рамка лежит на местности в другом месте. Для построения нового листа используйте столбцы «Новая рамка». Все значения даны в метрах в зоне Гаусса-Крюгера листа; ось X направлена на север.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Old frame, old {axis}</source>
   <translation>Старая рамка, старый {axis}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Old frame, new {axis}</source>
   <translation>Старая рамка, новый {axis}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>New frame, {axis}</source>
   <translation>Новая рамка, {axis}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/correction_report.py" />
   <source>Centre</source>
   <translation>Центр</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Cut layer into sheets</source>
   <translation>Разрезать слой по листам</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>map sheets, plans, split, clip, tiles, nomenclature</source>
   <translation>листы карт, планшеты, разрезать, обрезать, нарезка, номенклатура</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Cuts features along the frames of sheets, and gives each piece the name of its sheet. The layer keeps its CRS; the frames lie on the datum of the map, and the cut follows them to 1 cm. A folder, if one is given, also receives a GeoPackage for each sheet.

A feature within one sheet stays as it is. In those that are cut, curves become lines, invalid polygons are repaired, and polygons may lose their M values. A polygon whose pieces do not add up to it goes to “Rejected features”.

For square plans, choose their numbering, or the scale 1:1000 or 1:500. They lie in the CRS of the map if that is projected, and otherwise in the layer's own.</source>
   <translation>Разрезает объекты по рамкам листов и присваивает каждой части номенклатуру её листа. СК слоя не меняется; рамки строятся на датуме карты, и разрез следует им с точностью 1 см. Если задана папка, в неё также записывается по GeoPackage на каждый лист.

Объект в пределах одного листа не меняется. У разрезанных объектов кривые заменяются ломаными, некорректные полигоны исправляются, а полигоны могут потерять значения M. Полигон, части которого в сумме не дают целого, попадает в слой «Отклонённые объекты».

Для планшетов прямоугольной разграфки выберите нумерацию или масштаб 1:1000 либо 1:500. Планшеты строятся в СК карты, если она в проекции, иначе — в СК слоя.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Pieces</source>
   <translation>Части</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>A file for each sheet</source>
   <translation>По файлу на каждый лист</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>Features written: {count}.</source>
   <translation>Записано объектов: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_by_sheets.py" />
   <source>A folder takes at most {limit} sheets. Leave it out, and split the result by its field “sheet_file”.</source>
   <translation>Предельное число листов в папке — {limit}. Не задавайте папку и разделите результат по полю «sheet_file».</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>Cut raster into sheets</source>
   <translation>Разрезать растр по листам</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>map sheets, plans, split, clip, tiles, orthophoto, DEM, nomenclature</source>
   <translation>листы карт, планшеты, разрезать, обрезать, нарезка, тайлы, ортофотоплан, ЦМР, номенклатура</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>Cuts a raster along the frames of sheets or square plans, and writes a GeoTIFF for each sheet that has data. The raster keeps its CRS, its pixels and their values: each pixel goes to the sheet that holds its centre. A picture with JPEG compression is compressed in the same way, unless you ask for a lossless result.

For square plans, choose their numbering, or the scale 1:1000 or 1:500. They lie in the CRS of the map if that is projected, and otherwise in the raster's own.</source>
   <translation>Разрезает растр по рамкам листов или планшетов и записывает GeoTIFF для каждого листа, где есть данные. СК растра, его пиксели и их значения сохраняются: каждый пиксель попадает на тот лист, где лежит его центр. Изображение со сжатием JPEG сжимается так же, если не запрошен результат без потерь.

Для планшетов прямоугольной разграфки выберите нумерацию или масштаб 1:1000 либо 1:500. Планшеты строятся в СК карты, если она в проекции, иначе — в СК растра.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>The raster lies on {count} sheets, and the limit is {limit}. Choose a smaller scale, or clip the raster first.</source>
   <translation>Число листов под растром — {count}, а предел — {limit}. Выберите более мелкий масштаб или сначала обрежьте растр.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cut_raster_by_sheets.py" />
   <source>The raster has no data: all its pixels are blank.</source>
   <translation>В растре нет данных: все его пиксели пусты.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cutting.py" />
   <source>The features that were cut have lost their M values.</source>
   <translation>Разрезанные объекты потеряли значения M.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/cutting.py" />
   <source>Its pieces do not add up to it. Fix the geometry, or cut it in another CRS.</source>
   <translation>Части объекта в сумме не равны ему. Исправьте геометрию или разрежьте его в другой СК.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Kilometre grid of sheets</source>
   <translation>Километровая сетка листов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>map sheets, plans, grid, minute ticks, overlap, Gauss-Krüger, MSK, SK-63, coordinate lines</source>
   <translation>листы карт, планшеты, сетка, минутные штрихи, перекрытие, Гаусс-Крюгер, МСК, СК-63, координатные линии</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Draws the coordinate grid of named sheets or square plans, cut at their frames, and the minute ticks along the frames of sheets. If the CRS of the map is a local system, such as an MSK or SK-63, the grid is that system's. Otherwise each sheet gets the grid of its own Gauss-Krüger zone, and within 30′ of the zone's boundary also its neighbour's, dashed.

The step is 10 cm on paper at 1:2 000 and on square plans, 1 km from 1:5 000 to 1:50 000, 2 km at 1:100 000 and 4 km at 1:200 000. Smaller scales have a grid only if you give a step. Ticks come every minute, but every 5′ from 1:300 000 and every 10″ at 1:5 000 and 1:2 000.</source>
   <translation>Строит координатную сетку заданных листов или планшетов, обрезанную по рамкам, и минутные штрихи вдоль рамок листов. Если СК карты местная, например МСК или СК-63, строится её сетка. Иначе каждый лист получает сетку своей зоны Гаусса-Крюгера, а ближе 30′ к границе зоны — ещё и сетку соседней зоны, пунктиром.

Шаг равен 10 см на бумаге в масштабе 1:2 000 и на планшетах, 1 км в масштабах от 1:5 000 до 1:50 000, 2 км в 1:100 000 и 4 км в 1:200 000. В более мелких масштабах сетка строится, только если задан шаг. Штрихи идут через минуту, но начиная с 1:300 000 — через 5′, а в 1:5 000 и 1:2 000 — через 10″.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Overlap strip beyond a zone, minutes</source>
   <translation>Полоса перекрытия за границей зоны, минуты</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Minute ticks</source>
   <translation>Минутные штрихи</translation>
  </message>
  <message>
   <location filename="../processing/sheets/kilometre_grid.py" />
   <source>Scales smaller than 1:200 000 have a grid only if a step is given.</source>
   <translation>В масштабах мельче 1:200 000 сетка строится, только если задан шаг.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>The layer “{layer}” is left out: it is neither features nor a raster file.</source>
   <translation>Слой «{layer}» пропущен: это не объекты и не растровый файл.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>The file {name} is left out: it is neither a placed scan nor a vector layer.</source>
   <translation>Файл {name} пропущен: это не привязанный скан и не векторный слой.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>Give the old sheets: vector layers, placed scans or a folder of them.</source>
   <translation>Задайте старые листы: векторные слои, привязанные сканы или папку с ними.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>There is no folder {path}.</source>
   <translation>Папки {path} не существует.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/old_sheets.py" />
   <source>The new sheets keep the old names, so choose another folder for them.</source>
   <translation>Новые листы сохраняют прежние имена, поэтому выберите для них другую папку.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Grid of square plans</source>
   <translation>Прямоугольная разграфка планшетов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>plans, rectangular division, nomenclature, 1:500, 1:2000, MSK, SK-63, index</source>
   <translation>планшеты, планы, прямоугольная разграфка, номенклатура, 1:500, 1:2000, МСК, СК-63, картограмма</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Draws the frames of the square plans of 1:5 000, 1:2 000, 1:1 000 or 1:500 that overlap an extent or the features of a mask layer. Their sides are 2000, 1000, 500 and 250 m long and follow the grid of any plane system, such as an MSK, SK-63 or a site grid.

Places number their plans differently, so choose the numbering of yours. Names by the corner need nothing more. The textbook and the serial numberings count sheets, so they need the north-western corner of the first sheet and the number of sheets in a row. For any other names, write a pattern such as {x}-{y}-{part1000/250:00}.</source>
   <translation>Строит рамки квадратных планшетов масштаба 1:5 000, 1:2 000, 1:1 000 или 1:500, которые перекрывают охват или объекты слоя-маски. Их стороны равны 2000, 1000, 500 и 250 м и идут по сетке любой плоской системы: МСК, СК-63 или условной.

Нумерация планшетов в разных местах своя, поэтому выберите принятую у вас. Для номенклатуры по координатам угла больше ничего не нужно. Классическая и порядковая нумерации ведут счёт листов, поэтому требуют северо-западный угол первого листа и число листов в ряду. Для любой другой номенклатуры запишите шаблон, например {x}-{y}-{part1000/250:00}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>If it is empty, the plans lie in the CRS of the mask or the extent.</source>
   <translation>Если не задана, планшеты строятся в СК маски или охвата.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Plane system of the plans</source>
   <translation>Плоская система координат планшетов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/plan_grid.py" />
   <source>Plans</source>
   <translation>Планшеты</translation>
  </message>
  <message>
   <location filename="../processing/sheets/raster_pieces.py" />
   <source>The rasters of one sheet differ in their bands, data types or no-data values. Reissue each kind of raster in a run of its own.</source>
   <translation>Растры одного листа различаются каналами, типами данных или значениями «нет данных». Переиздавайте растры каждого вида отдельным запуском.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Reissue sheets on a new datum</source>
   <translation>Переиздать листы в новом датуме</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>map sheets, plans, correct, recut, SK-42, SK-95, GSK-2011, scans, new frames</source>
   <translation>листы карт, планшеты, исправить, перенарезка, переиздание, СК-42, СК-95, ГСК-2011, сканы, новые рамки</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Makes the sheets of a new datum from old ones. A sheet keeps its name, so its frame moves over the ground, by about 100 m from SK-42 to GSK-2011. Each new frame is filled from the old sheet and its neighbours, so give those too; the log names any that are missing.

The old sheets are vector layers, placed scans or other rasters, given as layers or as a folder. If you give no names, the sheets that the files are named for are reissued.

Each sheet becomes a GeoTIFF of the rasters, a GeoPackage of the vector layers and a PDF. The print has the new grid in black, the old frame's corners and the old grid's ticks in purple, and a note of the corrections.</source>
   <translation>Создаёт листы в новом датуме из старых. Лист сохраняет номенклатуру, поэтому его рамка смещается на местности: примерно на 100 м при переходе от СК-42 к ГСК-2011. Каждая новая рамка заполняется со старого листа и смежных с ним, поэтому задайте и их; недостающие листы будут названы в журнале.

Старые листы — это векторные слои, привязанные сканы или другие растры, заданные слоями или папкой. Если номенклатуры не заданы, переиздаются листы, по которым названы файлы.

Для каждого листа создаются GeoTIFF из растров, GeoPackage из векторных слоёв и PDF. На оттиске новая сетка показана чёрным, углы старой рамки и выходы старой сетки — пурпурным, и дано примечание о поправках.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Old sheets as layers, the top one first</source>
   <translation>Старые листы в виде слоёв, верхний первым</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Folder of old sheets</source>
   <translation>Папка со старыми листами</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>CRS of the old sheets</source>
   <translation>СК старых листов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>CRS of the new sheets</source>
   <translation>СК новых листов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Print each sheet to PDF</source>
   <translation>Напечатать каждый лист в PDF</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>New sheets</source>
   <translation>Новые листы</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Old sheets that are missing</source>
   <translation>Старые листы, которых не хватает</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>One run reissues at most {limit} sheets, not {count}. Split the list.</source>
   <translation>За один запуск можно переиздать не более {limit} листов, а задано {count}. Разделите список.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Both CRSs are on one datum, so nothing moves.</source>
   <translation>У обеих СК один датум, поэтому сдвигов нет.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheet {name} is not made: the transformation does not cover it. {reason}</source>
   <translation>Лист {name} не создан: преобразование его не покрывает. {reason}</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>These old sheets have no features, and are taken to be empty: {names}.</source>
   <translation>На этих старых листах нет объектов, и они считаются пустыми: {names}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheet {name} is not made: the old sheets have nothing within its frame.</source>
   <translation>Лист {name} не создан: на старых листах нет ничего в пределах его рамки.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheet {name} stays blank where these old sheets are missing: {missing}.</source>
   <translation>Лист {name} остаётся пустым там, где не хватает старых листов: {missing}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>{name} has several rasters. {file} is used, and covers {others}.</source>
   <translation>Для листа {name} есть несколько растров. Использован {file}; он перекрывает {others}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>The old rasters leave {share} % of sheet {name} blank.</source>
   <translation>Старые растры оставляют пустыми {share} % листа {name}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>No sheet was made: the old sheets have nothing within the new frames, or the transformation does not cover them. Check the names and the layers' CRS.</source>
   <translation>Не создано ни одного листа: на старых листах нет ничего в пределах новых рамок либо преобразование их не покрывает. Проверьте номенклатуры и СК слоёв.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Sheets reissued: {count}. Old sheets that are missing: {missing}.</source>
   <translation>Переиздано листов: {count}. Не хватает старых листов: {missing}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Filled from</source>
   <translation>Заполнен с листов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Missing old sheets</source>
   <translation>Недостающие старые листы</translation>
  </message>
  <message>
   <location filename="../processing/sheets/reissue_sheets.py" />
   <source>Blank, %</source>
   <translation>Пусто, %</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>Sheets that need correcting</source>
   <translation>Листы, требующие исправления</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>map sheets, correction chart, SK-95, GSK-2011, change of datum, shift</source>
   <translation>листы карт, картограмма поправок, СК-95, ГСК-2011, смена датума, сдвиг, map sheets, SK-95, GSK-2011</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>For a change of datum, gives each sheet's corrections Dx (north), Dy (east) and D at its centre and corners, in metres and in millimetres on paper. A sheet needs correcting when the largest D exceeds 0.3 mm: 3 m at 1:10 000, 7.5 m at 1:25 000, 15 m at 1:50 000. The report gives the old frame's corners in old and new coordinates, and the corners of the new frame, which lies elsewhere on the ground. To make the new sheets, use “Reissue sheets on a new datum”.

Only the datums of the two CRSs matter: each sheet is computed in its own Gauss-Krüger zone. The state parameters of SK-42 are good to 3.5–4 m, as much as the limit at 1:10 000, so give a fitted transformation file where one exists.</source>
   <translation>Вычисляет для смены датума поправки Dx (север), Dy (восток) и D в центре и углах каждого листа, в метрах и в миллиметрах на бумаге. Лист требует исправления, если наибольшее D превышает 0,3 мм: 3 м для 1:10 000, 7,5 м для 1:25 000, 15 м для 1:50 000. В отчёте приводятся углы старой рамки в старых и новых координатах и углы новой рамки, которая лежит на местности в другом месте. Новые листы создаёт инструмент «Переиздать листы в новом датуме».

Важны только датумы двух СК: каждый лист вычисляется в своей зоне Гаусса-Крюгера. Точность государственных параметров СК-42 — 3,5–4 м, что сравнимо с допуском для 1:10 000, поэтому задайте файл подобранного преобразования, если он есть.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>Number of sheets to correct</source>
   <translation>Число листов, требующих исправления</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_corrections.py" />
   <source>Sheets outside the area of the common points, where the transformation's accuracy does not hold: {count}.</source>
   <translation>Листов вне области общих пунктов, где точность преобразования не обеспечена: {count}.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_frames.py" />
   <source>Sheet frames from names</source>
   <translation>Рамки листов по номенклатуре</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_frames.py" />
   <source>map sheets, nomenclature, name, frame, corners, trapezium</source>
   <translation>листы карт, номенклатура, рамка, углы, трапеция, map sheets, frame</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_frames.py" />
   <source>Draws the frames of named sheets, with the same attributes as “Sheet grid”. Names may be of any scale and in any usual spelling: N-37-4, n37-004, М-36-ХІІ, P-35-143,144, N-37-27-(241-ж), K-18 (Ю.П.), or the name of a scan's file.

A typed name follows print, so N-37-27 is at 1:100 000. In a file name the count of digits gives the scale, so n37-27.jpg is at 1:200 000. A stated scale overrides both. Where a name can be read in two ways, the log says which was taken.</source>
   <translation>Строит рамки заданных листов с теми же атрибутами, что и «Разграфка листов». Номенклатура может быть любого масштаба и в любом обычном написании: N-37-4, n37-004, М-36-ХІІ, P-35-143,144, N-37-27-(241-ж), K-18 (Ю.П.) или имя файла скана.

Введённая номенклатура читается как на изданных картах: N-37-27 — лист 1:100 000. В имени файла масштаб определяется числом цифр: n37-27.jpg — лист 1:200 000. Явно заданный масштаб важнее обоих правил. Если номенклатуру можно прочитать двояко, выбранный вариант выводится в журнал.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_grid.py" />
   <source>Sheet grid</source>
   <translation>Разграфка листов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_grid.py" />
   <source>map sheets, nomenclature, index, frames, topographic, trapezium</source>
   <translation>листы карт, номенклатура, разграфка, сборная таблица, рамки, топографическая, трапеция, map sheets, index</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_grid.py" />
   <source>Draws the frames of all sheets of one scale, from 1:1 000 000 to 1:2 000, that overlap an extent or the features of a mask layer. Each carries its name, a Latin name for files, its bounds, zone, sides in cm, area, and corners in its Gauss-Krüger zone (X is the northing).

Sheets lie on the datum of the map's CRS, SK-42 by default. Keep that even over a WGS 84 map: frames drawn on WGS 84 are about 100 m off.

An extent may cross 180°: write it as 170,190 or 170,-170. The limit is two million sheets.</source>
   <translation>Строит рамки всех листов одного масштаба, от 1:1 000 000 до 1:2 000, которые перекрываются с охватом или объектами слоя маски. Для каждого записываются номенклатура, латинское имя для файлов, границы, зона, стороны в см, площадь и углы в его зоне Гаусса-Крюгера (X направлен на север).

Листы строятся на датуме СК карты, по умолчанию СК-42. Не меняйте его даже поверх карты в WGS 84: рамки, построенные на WGS 84, смещены примерно на 100 м.

Охват может пересекать 180°: запишите его как 170,190 или 170,-170. Предел — два миллиона листов.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Print sheets</source>
   <translation>Печать листов</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>map sheets, plans, layout, atlas, PDF, print, margin, kilometre grid, magnetic declination, slope scale</source>
   <translation>листы карт, планшеты, макет, атлас, PDF, печать, зарамочное оформление, километровая сетка, магнитное склонение, шкала заложений</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Prints named sheets or square plans to PDF at their true scale, a page for each, with the standard margin. It holds the minute scale, the labelled grid, the neighbours' names, the magnetic declination by IGRF-14, the direction correction with its diagram, the bar scale and the slope scale. Print the PDF at 100 %.

If the CRS of the map is a local system, such as an MSK or SK-63, the sheet carries its grid. Otherwise each sheet carries the grid of its own Gauss-Krüger zone.

The map shows the chosen layers, or else the project's visible ones. Layers on other datums are placed by the state parameters, or by a transformation file that the project uses.

If you keep the layout in the project, you can edit its texts there. For several sheets it is an atlas.</source>
   <translation>Печатает заданные листы или планшеты в PDF в истинном масштабе, по странице на каждый, со стандартным зарамочным оформлением. В него входят минутная рамка, подписанная сетка, номенклатуры смежных листов, магнитное склонение по IGRF-14, поправка направления со схемой, линейный масштаб и шкала заложений. Печатайте PDF в масштабе 100 %.

Если СК карты местная, например МСК или СК-63, на лист наносится её сетка. Иначе каждый лист несёт сетку своей зоны Гаусса-Крюгера.

На карте показываются выбранные слои, а если их нет — видимые слои проекта. Слои в других датумах пересчитываются по государственным параметрам или по файлу преобразования, который использует проект.

Если оставить макет в проекте, его надписи можно править. Для нескольких листов это атлас.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Layers, the top one first</source>
   <translation>Слои, начиная с верхнего</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Add a legend of the layers</source>
   <translation>Добавить легенду слоёв</translation>
  </message>
  <message>
   <location filename="../processing/sheets/sheet_layout.py" />
   <source>Keep the layout in the project</source>
   <translation>Оставить макет в проекте</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>Tag features with their sheet</source>
   <translation>Добавить объектам номенклатуру листа</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>map sheets, plans, nomenclature, name, attribute, which sheet</source>
   <translation>листы карт, номенклатура, атрибут, какой лист, map sheets, планшеты</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>Adds to each feature the name of its sheet, and that name in Latin letters for files. The layer may be in any CRS: it is compared with sheets on the datum of the map.

A point on an edge belongs to the sheet north and east of it. A line or a polygon gets the sheet of a point in its middle; “sheets” lists up to 100 of the sheets that it lies on, and “n_sheets” counts them all.

For square plans, choose their numbering, or the scale 1:1000 or 1:500. They lie in the CRS of the map if that is projected, and otherwise in the layer's own.</source>
   <translation>Добавляет каждому объекту номенклатуру его листа и её запись латиницей для имён файлов. Слой может быть в любой СК: он сопоставляется с листами на датуме карты.

Точка на рамке относится к листу, лежащему к северу и востоку от неё. Линия или полигон получает лист своей средней точки; в поле «sheets» перечисляется до 100 листов, на которых лежит объект, а в «n_sheets» — их общее число.

Для планшетов прямоугольной разграфки выберите нумерацию или масштаб 1:1000 либо 1:500. Планшеты строятся в СК карты, если она в проекции, иначе — в СК слоя.</translation>
  </message>
  <message>
   <location filename="../processing/sheets/tag_by_sheet.py" />
   <source>Tagged</source>
   <translation>С номенклатурой</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Ellipsoid values at points</source>
   <translation>Элементы эллипсоида в точках</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>radius of curvature, meridian arc, parallel arc, reduced latitude</source>
   <translation>радиус кривизны, дуга меридиана, дуга параллели, приведённая широта, radius of curvature, meridian arc</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Computes the properties of the layer's own ellipsoid at each point, and adds them as fields.

The latitude, the longitude and the reduced latitude are in degrees. The other values are in metres: the radii of curvature of the meridian (M) and of the prime vertical (N), their geometric mean (R), the radius of the parallel, the radius of the normal section at the given azimuth, the meridian arc from the equator, the parallel arc from Greenwich, and the lengths of 1″ of latitude and of longitude.</source>
   <translation>Вычисляет в каждой точке элементы эллипсоида слоя и добавляет их как поля.

Широта, долгота и приведённая широта даются в градусах. Остальные величины даются в метрах: радиусы кривизны меридиана (M) и первого вертикала (N), их среднее геометрическое (R), радиус параллели, радиус нормального сечения в заданном азимуте, дуга меридиана от экватора, дуга параллели от Гринвича и длины 1″ широты и долготы.</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Azimuth of the normal section, °</source>
   <translation>Азимут нормального сечения, °</translation>
  </message>
  <message>
   <location filename="../processing/survey/ellipsoid_values.py" />
   <source>Ellipsoid values</source>
   <translation>Элементы эллипсоида</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Direct geodetic problem</source>
   <translation>Прямая геодезическая задача</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>geodesic, azimuth, distance, Karney, Schreiber, Gauss, Runge-Kutta</source>
   <translation>геодезическая линия, азимут, расстояние, Карни, Шрейбер, Гаусс, Рунге-Кутта, ПГЗ, geodesic, Karney</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Finds the point at a geodetic azimuth and a distance from each point, on the layer's own ellipsoid. The azimuth is in degrees, as a number or as text such as 45 30 12.5; the distance is in metres on the ellipsoid. The new points get the fields latitude, longitude and back_azimuth.

The exact method is accurate to 0.001 mm at any distance. If you choose a classical method, its differences from the exact result are added too: error (m) and d_back (″).</source>
   <translation>Находит точку по геодезическому азимуту и расстоянию от каждой точки, на эллипсоиде слоя. Азимут задаётся в градусах, числом или текстом вида 45 30 12.5; расстояние — в метрах на эллипсоиде. Новые точки получают поля latitude, longitude и back_azimuth.

Погрешность точного метода не превышает 0,001 мм на любом расстоянии. Если выбрать классический метод, добавляются и его расхождения с точным результатом: error (м) и d_back (″).</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Starting points</source>
   <translation>Начальные точки</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Field of azimuths</source>
   <translation>Поле азимутов</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Field of distances</source>
   <translation>Поле расстояний</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>One azimuth for all</source>
   <translation>Один азимут для всех</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>One distance for all, m</source>
   <translation>Одно расстояние для всех, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>End points</source>
   <translation>Конечные точки</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>Back azimuth</source>
   <translation>Обратный азимут</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>From the exact result, m</source>
   <translation>Отличие от точного, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>A distance must be from 0 to 41 000 km, in metres.</source>
   <translation>Расстояние должно быть от 0 до 41 000 км и задано в метрах.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_direct.py" />
   <source>An azimuth must be within 360°. Write 45°30′ as 45 30 or as 45.5.</source>
   <translation>Азимут должен быть в пределах 360°. Записывайте 45°30′ как 45 30 или 45.5.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Inverse geodetic problem</source>
   <translation>Обратная геодезическая задача</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>geodesic, distance, azimuth, directional angle, Karney, Gauss, ellipsoid</source>
   <translation>геодезическая линия, расстояние, азимут, дирекционный угол, Карни, Гаусс, эллипсоид, ОГЗ, geodesic, Karney</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Finds the length of the geodesic between the ends of each line, and its azimuths at both ends, on the layer's own ellipsoid. It adds the fields distance (m), azimuth and back_azimuth (degrees). In a Gauss-Krüger CRS it also adds chord, the length in the plane, and grid_angle, the directional angle.

The exact method is accurate to 0.001 mm at any distance. If you choose a classical method, its differences from the exact result are added too: error and d_distance (m), d_azimuth and d_back (″).</source>
   <translation>Находит длину геодезической линии между концами каждой линии и её азимуты на обоих концах, на эллипсоиде слоя. Добавляются поля distance (м), azimuth и back_azimuth (градусы). В проекции Гаусса-Крюгера добавляются также chord (длина на плоскости) и grid_angle (дирекционный угол).

Погрешность точного метода не превышает 0,001 мм на любом расстоянии. Если выбрать классический метод, добавляются и его расхождения с точным результатом: error и d_distance (м), d_azimuth и d_back (″).</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Lines with distances and azimuths</source>
   <translation>Линии с расстояниями и азимутами</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Distance, m</source>
   <translation>Расстояние, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_inverse.py" />
   <source>Azimuth</source>
   <translation>Азимут</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>Drawn geodesics</source>
   <translation>Построенные геодезические линии</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>The method breaks down on this line. Choose the exact one.</source>
   <translation>На этой линии метод не работает. Выберите точный.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>The line is too long for this method, whose error is {error} m over these {length} km. Choose the exact method.</source>
   <translation>Линия слишком длинна для этого метода: на её {length} км его погрешность равна {error} м. Выберите точный метод.</translation>
  </message>
  <message>
   <location filename="../processing/survey/geodesic_parts.py" />
   <source>Largest difference from the exact result: {error} m.</source>
   <translation>Наибольшее отличие от точного результата: {error} м.</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Move stations between epochs and frames</source>
   <translation>Пересчитать станции между эпохами и системами</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>epoch, velocity, plate motion, ITRF, PZ-90.11, GSK-2011, GNSS</source>
   <translation>эпоха, скорость, движение плит, ПЗ-90.11, ГСК-2011, ГНСС, ITRF, GNSS, epoch, velocity</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Brings stations with known velocities to another epoch and another reference frame. Each station is moved by its velocity to the epoch for which the transformation parameters are valid, is transformed there, and is then moved to the target epoch. Epochs are decimal years. Z is the geocentric coordinate or the ellipsoidal height.

The velocities are read from the fields vx, vy and vz; other fields can be chosen among the advanced parameters. If you give no target CRS, only the epoch changes. If you give no target epoch, the epoch of the target frame's catalogues is taken: 2011.0 for GSK-2011, 2010.0 for PZ-90.11, 2002.0 for PZ-90.02 and 2005.0 for UCS-2000. In other frames each station keeps its epoch.

The result has new fields with the epoch, the geocentric coordinates (m) and the geocentric velocity (m a year).</source>
   <translation>Приводит станции с известными скоростями к другой эпохе и другой системе отсчёта. Каждая станция переносится по своей скорости на эпоху, к которой относятся параметры преобразования, преобразуется, а затем переносится на целевую эпоху. Эпохи задаются в десятичных годах. Z — это геоцентрическая координата или геодезическая высота.

Скорости читаются из полей vx, vy и vz; другие поля можно выбрать в дополнительных параметрах. Если целевая система координат не задана, меняется только эпоха. Если не задана целевая эпоха, берётся эпоха каталогов целевой системы: 2011.0 для ГСК-2011, 2010.0 для ПЗ-90.11, 2002.0 для ПЗ-90.02 и 2005.0 для УСК-2000. В других системах каждая станция сохраняет свою эпоху.

В результате появляются поля с эпохой, геоцентрическими координатами (м) и геоцентрической скоростью (м в год).</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Stations</source>
   <translation>Станции</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Field of epochs</source>
   <translation>Поле эпох</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>One epoch for all</source>
   <translation>Общая эпоха</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Velocity along X, or north</source>
   <translation>Скорость по X или на север</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Velocity along Y, or east</source>
   <translation>Скорость по Y или на восток</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Velocity along Z, or up</source>
   <translation>Скорость по Z или вверх</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Axes of the velocities</source>
   <translation>Оси скоростей</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Geocentric</source>
   <translation>Геоцентрические</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>North, east, up</source>
   <translation>Север, восток, вверх</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Unit of the velocities</source>
   <translation>Единица скоростей</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>m a year</source>
   <translation>м/год</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>mm a year</source>
   <translation>мм/год</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Target epoch</source>
   <translation>Целевая эпоха</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Moved stations</source>
   <translation>Пересчитанные станции</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>The chain is shown for the station {name}.</source>
   <translation>Цепочка показана для станции {name}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/move_stations.py" />
   <source>Catalogues of {datum} refer to epoch {usual}. The result is at epoch {epoch}.</source>
   <translation>Каталоги в системе {datum} относятся к эпохе {usual}. Результат дан на эпоху {epoch}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Divergence of normal sections</source>
   <translation>Расхождение нормальных сечений</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>normal section, mutual, geodesic, azimuth, ellipsoid</source>
   <translation>нормальное сечение, взаимные сечения, геодезическая линия, азимут, эллипсоид, normal section, geodesic</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Finds the angle between the direct and the reverse normal section of each line, on the layer's own ellipsoid. Adds the fields distance (m), azimuth (degrees), divergence (″) and correction (″), which takes the direct section's azimuth to the geodesic's.

The formula is meant for lines up to 200 km.</source>
   <translation>Находит угол между прямым и обратным нормальными сечениями каждой линии, на эллипсоиде слоя. Добавляет поля distance (м), azimuth (градусы), divergence (″) и correction (″) — поправку за переход от азимута прямого сечения к азимуту геодезической линии.

Формула рассчитана на линии до 200 км.</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Normal sections</source>
   <translation>Нормальные сечения</translation>
  </message>
  <message>
   <location filename="../processing/survey/normal_sections.py" />
   <source>Some lines are over 200 km long, beyond the range of the formula.</source>
   <translation>Некоторые линии длиннее 200 км — вне области применения формулы.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Ground</source>
   <translation>Земная поверхность</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Laplace</source>
   <translation>Поправка Лапласа</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Deflection</source>
   <translation>За уклонение отвесной линии</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Target's height</source>
   <translation>За высоту цели</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>To the geodesic</source>
   <translation>К геодезической линии</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Convergence</source>
   <translation>Сближение меридианов</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Arc to chord</source>
   <translation>За кривизну изображения</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>For the slope</source>
   <translation>За наклон</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Chord to arc</source>
   <translation>От хорды к дуге</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Directions, with corrections in arcseconds</source>
   <translation>Направления, поправки в угловых секундах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Angles, with corrections in arcseconds</source>
   <translation>Углы, поправки в угловых секундах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Azimuths, with corrections in arcseconds</source>
   <translation>Азимуты, поправки в угловых секундах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Distances, with corrections in millimetres</source>
   <translation>Расстояния, поправки в миллиметрах</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduce observations</source>
   <translation>Редуцировать измерения</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>reduction, slope distance, deflection, Laplace, arc-to-chord, Gauss-Krüger</source>
   <translation>редукция, редуцирование, наклонное расстояние, уклонение отвесной линии, Лаплас, кривизна изображения, Гаусса-Крюгера, reduction</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduces directions, angles, azimuths and distances between the ground, the ellipsoid and the Gauss-Krüger plane, in either direction. The table of observations is the same as for “Adjust network”, with the fields kind, from, to, to2, value and surface. The optional fields from_height, to_height and to2_height give the heights of the instrument and the targets above their marks. The points need a field “name” and approximate coordinates. For reductions from or to the ground they also need heights.

An azimuth is astronomic on the ground, geodetic on the ellipsoid and a directional angle on the plane.

The result holds the new value, the given one and every correction that was added: in arcseconds for angles and in millimetres for distances.</source>
   <translation>Редуцирует направления, углы, азимуты и расстояния между земной поверхностью, эллипсоидом и плоскостью Гаусса-Крюгера, в любую сторону. Таблица измерений та же, что в инструменте «Уравнять сеть», с полями kind, from, to, to2, value и surface. Необязательные поля from_height, to_height и to2_height задают высоты прибора и визирных целей над центрами. Пунктам нужны поле «name» и приближённые координаты. Для редуцирования с земной поверхности или на неё нужны и их высоты.

Азимут на земной поверхности астрономический, на эллипсоиде — геодезический, а на плоскости это дирекционный угол.

Результат содержит новое значение, заданное и все введённые поправки: для углов в угловых секундах, для расстояний в миллиметрах.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduce from, unless a row states its surface</source>
   <translation>Исходная поверхность, если она не указана в строке</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduce to</source>
   <translation>Поверхность редуцирования</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Slope</source>
   <translation>Наклонные</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Horizontal, at the mean height</source>
   <translation>Горизонтальные, на средней высоте</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Distances on the ground</source>
   <translation>Расстояния на земной поверхности</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduced observations</source>
   <translation>Редуцированные измерения</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>These distances do not match the coordinates of their points, so their corrections may be wrong: {names}. Check the names, the units and the coordinates.</source>
   <translation>Эти расстояния не согласуются с координатами своих пунктов, поэтому поправки к ним могут быть неверны: {names}. Проверьте названия, единицы и координаты.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Only directions, angles, azimuths and rows of the kind “distance” are reduced. The other rows are passed on unchanged.</source>
   <translation>Редуцируются только направления, углы, азимуты и строки вида «distance». Остальные строки переданы без изменений.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>A model's deflections may be several arcseconds off, and so may the Laplace correction. For precise azimuths, give astro-geodetic xi and eta in fields.</source>
   <translation>Уклонения по модели, а с ними и поправка Лапласа, могут быть ошибочны на несколько секунд. Для точных азимутов задайте в полях астрономо-геодезические xi и eta.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Some lines are over 60 km long or outside a 6° zone, beyond the range of the class's formulas. Choose the exact method.</source>
   <translation>Некоторые линии длиннее 60 км или выходят за 6° зону — вне области применения формул этого класса. Выберите точный метод.</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Given</source>
   <translation>Задано</translation>
  </message>
  <message>
   <location filename="../processing/survey/reduce_observations.py" />
   <source>Reduced</source>
   <translation>Редуцировано</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>From the gravity model</source>
   <translation>По модели гравитационного поля</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>From the points' fields zeta (m), xi and eta (″)</source>
   <translation>Из полей пунктов zeta (м), xi и eta (″)</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>None: the heights are ellipsoidal</source>
   <translation>Нет: высоты геодезические</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Field of normal heights; Z if there is none</source>
   <translation>Поле нормальных высот; если его нет — Z</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Quasigeoid heights and deflections</source>
   <translation>Высоты квазигеоида и уклонения отвесной линии</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Several different points have this name.</source>
   <translation>Так названы несколько разных пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>It is not in the layer of points.</source>
   <translation>Его нет в слое пунктов.</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>Point “{name}”: {reason}</source>
   <translation>Пункт «{name}»: {reason}</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>The chain and its accuracy concern only the gravity model.</source>
   <translation>Цепочка и её точность относятся только к модели гравитационного поля.</translation>
  </message>
  <message>
   <location filename="../processing/survey/sites.py" />
   <source>It has no coordinates. Approximate ones will do.</source>
   <translation>У него нет координат. Достаточно приближённых.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Solve triangles</source>
   <translation>Решить треугольники</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>triangulation, trilateration, chain, Legendre, additaments, spherical excess</source>
   <translation>триангуляция, трилатерация, ряд, цепочка, Лежандр, аддитаменты, сферический избыток, triangulation, Legendre</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Solves triangles on the ellipsoid. Each row of the table is one triangle. Give two or three angles (angle_a, angle_b, angle_c) and one side (side_a, side_b or side_c, opposite the angle of its letter), or three sides for trilateration. Angles are in degrees, as numbers or as text such as 62 12 45.11; sides are in metres.

To solve a chain, name the corners in point_a, point_b and point_c. A side that has been found is then used in every triangle with the same two points. If the table has a field “latitude”, it is used instead of the mean latitude.

The result has the adjusted angles, the lengths of the sides, the spherical excess and the misclosure (″), and tells whether the misclosure is within the limit of the class. Where the chain reaches a second base, side_ppm is the misclosure of that side in parts per million.</source>
   <translation>Решает треугольники на эллипсоиде. Каждая строка таблицы — один треугольник. Задайте два или три угла (angle_a, angle_b, angle_c) и одну сторону (side_a, side_b или side_c, против угла с той же буквой) либо три стороны для трилатерации. Углы задаются в градусах, числом или текстом вида 62 12 45.11; стороны — в метрах.

Чтобы решить ряд, назовите вершины в полях point_a, point_b и point_c. Тогда найденная сторона используется в каждом треугольнике с теми же двумя пунктами. Если в таблице есть поле «latitude», оно используется вместо средней широты.

В результате даны уравненные углы, длины сторон, сферический избыток и невязка (″), а также указано, укладывается ли невязка в допуск класса. Там, где ряд доходит до второго базиса, side_ppm показывает невязку этой стороны в миллионных долях.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Class {number}: misclosures to {limit}″</source>
   <translation>{number} класс: невязки до {limit}″</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Class of the triangulation</source>
   <translation>Класс триангуляции</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Mean latitude, °</source>
   <translation>Средняя широта, °</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Solved triangles</source>
   <translation>Решённые треугольники</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>The table needs a field side_a, side_b or side_c. Its fields are: {fields}.</source>
   <translation>В таблице нужно поле side_a, side_b или side_c. Её поля: {fields}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>A latitude must be within 90°.</source>
   <translation>Широта должна быть в пределах 90°.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Triangles with a misclosure over {limit}″: {count} ({names}).</source>
   <translation>Треугольников с невязкой больше {limit}″: {count} ({names}).</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>RMS error of an angle, from the misclosures (Ferrero): {error}″.</source>
   <translation>СКП угла по невязкам (формула Ферреро): {error}″.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Largest misclosure of a side: 1:{ratio}.</source>
   <translation>Наибольшая невязка стороны: 1:{ratio}.</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Measured angle</source>
   <translation>Измеренный угол</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Adjusted angle</source>
   <translation>Уравненный угол</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Opposite side, m</source>
   <translation>Противолежащая сторона, м</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Excess, ″</source>
   <translation>Избыток, ″</translation>
  </message>
  <message>
   <location filename="../processing/survey/solve_triangles.py" />
   <source>Misclosure, ″</source>
   <translation>Невязка, ″</translation>
  </message>
  <message>
   <location filename="../processing/survey/survey_styles.py" />
   <source>Over the limit</source>
   <translation>Вне допуска</translation>
  </message>
  <message>
   <location filename="../processing/survey/survey_styles.py" />
   <source>No misclosure</source>
   <translation>Без невязки</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Transform baseline vectors</source>
   <translation>Пересчитать векторы базовых линий</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>GNSS, baseline, vector, increments, datum, rotation, scale</source>
   <translation>ГНСС, базовая линия, вектор, приращения, датум, поворот, масштаб, GNSS, baseline</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Transforms GNSS baselines, the differences of geocentric coordinates in metres, from the datum of one CRS to that of another. A vector takes the rotation and the scale of the transformation, but not its shift.

Adds the fields dx_new, dy_new, dz_new and length_new. A geometry stays as it is.</source>
   <translation>Преобразует базовые линии ГНСС — приращения геоцентрических координат в метрах — из датума одной СК в датум другой. К вектору применяются поворот и масштаб преобразования, но не сдвиг.

Добавляет поля dx_new, dy_new, dz_new и length_new. Геометрия не меняется.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Baselines</source>
   <translation>Базовые линии</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Field of {symbol}</source>
   <translation>Поле {symbol}</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>Transformed vectors</source>
   <translation>Преобразованные векторы</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_baselines.py" />
   <source>The shifts are not applied. The stated accuracy is of points, not of vectors.</source>
   <translation>Сдвиги не применяются. Указанная точность относится к пунктам, а не к векторам.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Celestial and terrestrial coordinates</source>
   <translation>Небесные и земные координаты</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>ICRS, inertial, precession, nutation, sidereal time, polar motion, satellite</source>
   <translation>ICRS, инерциальная система, прецессия, нутация, звёздное время, движение полюса, спутник, celestial</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Rotates geocentric vectors of any length from the celestial frame (the axes of the ICRS) to the terrestrial frame (PZ-90.11, ITRF), or back. It is accurate to 0.005″ from 1972 to 2099. The vectors are read from the fields x, y and z; other fields can be chosen among the advanced parameters. Times are UTC, written as 2024-03-20 12:30:00.5.

Take the coordinates of the pole, xp and yp, and UT1 − UTC for the day from the IERS bulletins. If the table has fields named xp, yp and dut1, they are used instead of the typed values.

The result has the fields x_new, y_new and z_new, the direction of the vector (geocentric longitude and latitude, or right ascension and declination), and the Greenwich apparent sidereal time. All these angles are in degrees.</source>
   <translation>Поворачивает геоцентрические векторы любой длины из небесной системы (оси ICRS) в земную (ПЗ-90.11, ITRF) или обратно. Точность — 0,005″ с 1972 по 2099 год. Векторы читаются из полей x, y и z; другие поля можно выбрать в дополнительных параметрах. Время задаётся в UTC, в виде 2024-03-20 12:30:00.5.

Координаты полюса xp и yp и поправку UT1 − UTC на нужный день возьмите из бюллетеней IERS. Если в таблице есть поля xp, yp и dut1, они используются вместо введённых значений.

В результате даны поля x_new, y_new и z_new, направление вектора (геоцентрические долгота и широта либо прямое восхождение и склонение) и гринвичское истинное звёздное время. Все эти углы даны в градусах.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Celestial to terrestrial</source>
   <translation>Из небесной в земную</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Terrestrial to celestial</source>
   <translation>Из земной в небесную</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Field of times, UTC</source>
   <translation>Поле времени, UTC</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>One time for all, UTC</source>
   <translation>Общий момент времени, UTC</translation>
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
   <translation>Смещение осей, прецессия IAU 2006, нутация IAU 2000B, звёздное время IAU 2006 и движение полюса, как в документе ПЗ-90.11: точность 0,005″.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>The pole's xp and yp and UT1 − UTC are all zero. Without them the result may be 14″ off, or 420 m on the equator.</source>
   <translation>Координаты полюса xp и yp и UT1 − UTC равны нулю. Без них ошибка может достигать 14″, или 420 м на экваторе.</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>Sidereal time</source>
   <translation>Звёздное время</translation>
  </message>
  <message>
   <location filename="../processing/survey/transform_celestial.py" />
   <source>QGIS may drop the time zone from a date and time field. If your times are not in UTC, keep them as text.</source>
   <translation>QGIS может потерять часовой пояс в поле даты и времени. Если время не в UTC, храните его как текст.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Choose a point bank, or name a new one</source>
   <translation>Выберите банк пунктов или задайте имя нового</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Load points</source>
   <translation>Загрузить пункты</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Export</source>
   <translation>Экспорт</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Transform into a new catalogue</source>
   <translation>Пересчитать в новый каталог</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Copy</source>
   <translation>Копировать</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Print the catalogues of sheets</source>
   <translation>Напечатать каталоги по листам</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Add to the map, to view or edit</source>
   <translation>Добавить на карту для просмотра или правки</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Rename or move</source>
   <translation>Переименовать или переместить</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Delete</source>
   <translation>Удалить</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>Refresh</source>
   <translation>Обновить</translation>
  </message>
  <message>
   <location filename="../plugin/docks/bank.py" />
   <source>This bank is empty. Load points to make its first catalogue.</source>
   <translation>Банк пуст. Загрузите пункты, чтобы создать первый каталог.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator.py" />
   <source>Table</source>
   <translation>Таблица</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator.py" />
   <source>Two points</source>
   <translation>Две точки</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator.py" />
   <source>Project</source>
   <translation>Проект</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>Start</source>
   <translation>Начало</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>End</source>
   <translation>Конец</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>Geodesic, m</source>
   <translation>Геод. линия, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_line.py" />
   <source>On the plane, m</source>
   <translation>На плоскости, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Copy the result</source>
   <translation>Копировать результат</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Show on the map</source>
   <translation>Показать на карте</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>ellipsoidal; 0 if empty</source>
   <translation>геодезическая; пусто — 0</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Ellipsoidal height</source>
   <translation>Геодезическая высота</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Normal height</source>
   <translation>Нормальная высота</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Convergence γ</source>
   <translation>Сближение γ</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_point.py" />
   <source>Geocentric {axis}</source>
   <translation>Геоцентр. {axis}</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Make QGIS itself display and transform layers by the choice above.</source>
   <translation>QGIS сам будет показывать и преобразовывать слои способом, выбранным выше.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Stop using the selected one</source>
   <translation>Не применять выбранное</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>From</source>
   <translation>Из</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>To</source>
   <translation>В</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Remove the selected systems</source>
   <translation>Удалить выбранные системы</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>QGIS now uses this transformation in the project.</source>
   <translation>Теперь QGIS применяет это преобразование в проекте.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Remove “{name}” from your CRSs?</source>
   <translation>Удалить «{name}» из ваших СК?</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_project.py" />
   <source>Remove the selected systems ({count}) from your CRSs?</source>
   <translation>Удалить выбранные системы ({count}) из ваших систем координат?</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>Swap the two systems</source>
   <translation>Поменять системы местами</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>From the CRS</source>
   <translation>Как в СК</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>By</source>
   <translation>Способ</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_systems.py" />
   <source>Reading the transformation file…</source>
   <translation>Чтение файла преобразования…</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Paste rows of name, north, east and height</source>
   <translation>Вставьте строки: имя, север, восток, высота</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Make a layer</source>
   <translation>Создать слой</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Ellipsoidal heights</source>
   <translation>Геодезические высоты</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Take heights as ellipsoidal where no other kind is chosen, and transform them too.</source>
   <translation>Считать высоты геодезическими, если не выбрано иное, и тоже пересчитывать их.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>Converted points</source>
   <translation>Пересчитанные пункты</translation>
  </message>
  <message>
   <location filename="../plugin/docks/calculator_table.py" />
   <source>The table takes {limit} rows. Use “Import coordinate catalogue” for more.</source>
   <translation>Предел строк в таблице — {limit}. Для большего числа есть «Импорт каталога координат».</translation>
  </message>
  <message>
   <location filename="../plugin/docks/controls.py" />
   <source>Give a number from {least} to {most}.</source>
   <translation>Введите число от {least} до {most}.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/dock.py" />
   <source>Help</source>
   <translation>Справка</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Allowed error, m</source>
   <translation>Допуск, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Allowed error in plan, m</source>
   <translation>Допустимая погрешность в плане, м</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Confidence</source>
   <translation>Дов. вероятность</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Weight of heights</source>
   <translation>Вес высот</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Settings</source>
   <translation>Настройки</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Use the selected points</source>
   <translation>Использовать выбранные пункты</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Exclude the selected points</source>
   <translation>Исключить выбранные пункты</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Make the selected points check points</source>
   <translation>Сделать выбранные пункты контрольными</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Convert a layer with this fit</source>
   <translation>Пересчитать слой по этому решению</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Add the residuals as a layer</source>
   <translation>Добавить слой расхождений</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Save the report</source>
   <translation>Сохранить отчёт</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Save the transformation file</source>
   <translation>Сохранить файл преобразования</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Keep in the library</source>
   <translation>Сохранить в библиотеке</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Export the transformation</source>
   <translation>Экспортировать преобразование</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Fit a transformation</source>
   <translation>Подбор преобразования</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Choose two point layers. Their points are matched by name.</source>
   <translation>Выберите два точечных слоя. Пункты сопоставляются по имени.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Saved: {path}</source>
   <translation>Сохранено: {path}</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>The project now uses “{name}”.</source>
   <translation>Теперь в проекте применяется «{name}».</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Points: {used} of {count}. RMS: {metres} m.</source>
   <translation>Пунктов: {used} из {count}. СКП: {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Expected accuracy in plan: {metres} m.</source>
   <translation>Ожидаемая точность в плане: {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit.py" />
   <source>Expected accuracy in height: {metres} m.</source>
   <translation>Ожидаемая точность по высоте: {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/fit_table.py" />
   <source>Untick a point to leave it out of this part of the calibration.</source>
   <translation>Снимите флажок, чтобы исключить пункт из этой части калибровки.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>From a file</source>
   <translation>Из файла</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Height grid from a file</source>
   <translation>Сетка высот из файла</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Download</source>
   <translation>Скачать</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Cancel</source>
   <translation>Отмена</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>On the ellipsoid</source>
   <translation>На эллипсоиде</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Current view</source>
   <translation>Текущий вид</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Automatic</source>
   <translation>Авто</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Arrows</source>
   <translation>Стрелки</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Generate</source>
   <translation>Создать</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Step, ′</source>
   <translation>Шаг, ′</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Raster</source>
   <translation>Растр</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>At a point</source>
   <translation>В точке</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>The model is not downloaded yet. It will be kept in your profile.</source>
   <translation>Модель ещё не скачана. Она будет храниться в вашем профиле.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Downloading {model}</source>
   <translation>Скачивание: {model}</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity.py" />
   <source>Pick a point on the map.</source>
   <translation>Укажите точку на карте.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/gravity_values.py" />
   <source>The point lies outside the area in which the model holds.</source>
   <translation>Точка вне области действия модели.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_drawing.py" />
   <source>{size} cm</source>
   <translation>{size} см</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Numbering</source>
   <translation>Нумерация</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Pattern</source>
   <translation>Шаблон</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>First corner</source>
   <translation>Первый угол</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Sheets in a row</source>
   <translation>Листов в ряду</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_numbering.py" />
   <source>Region's code</source>
   <translation>Код региона</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>The sheet is outside the area of the common points.</source>
   <translation>Лист находится вне области общих пунктов.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>No correction is needed</source>
   <translation>Исправление не требуется</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheet_verdict.py" />
   <source>No verdict: the transformation does not cover the sheet</source>
   <translation>Без заключения: преобразование не покрывает лист</translation>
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
   <translation>Ненадёжно: точность преобразования лишь {metres} м.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>{scale}, square plans</source>
   <translation>{scale}, планшеты</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Outline the sheet under the cursor</source>
   <translation>Обводить лист под курсором</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Type a name and press Enter.</source>
   <translation>Введите номенклатуру и нажмите Enter.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Cursor</source>
   <translation>Курсор</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>The sheet that holds this one</source>
   <translation>Лист, в который входит этот</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>The sheets within this one</source>
   <translation>Листы внутри этого</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Zoom to the sheet</source>
   <translation>Приблизить к листу</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Copy the corners</source>
   <translation>Копировать углы</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Sheet grid for the current view</source>
   <translation>Разграфка для текущего вида</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Corrections for the current view</source>
   <translation>Поправки для текущего вида</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Print layout of the sheet</source>
   <translation>Макет печати листа</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Georeference a scanned sheet</source>
   <translation>Привязать скан листа</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Correction</source>
   <translation>Поправка</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Pick a sheet on the map, or type its name.</source>
   <translation>Укажите лист на карте или введите номенклатуру.</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>X and Y are in {crs}. Area: {area} km².</source>
   <translation>X и Y даны в {crs}. Площадь: {area} км².</translation>
  </message>
  <message>
   <location filename="../plugin/docks/sheets.py" />
   <source>Zone {zone} ({width}°). Area: {area} km².</source>
   <translation>Зона {zone} ({width}°). Площадь: {area} км².</translation>
  </message>
  <message>
   <location filename="../plugin/expression_systems.py" />
   <source>Use “Transform layer” for geocentric coordinates.</source>
   <translation>Для геоцентрических координат используйте инструмент «Пересчитать слой».</translation>
  </message>
  <message>
   <location filename="../plugin/expression_values.py" />
   <source>The first argument must be a geometry, such as $geometry.</source>
   <translation>Первым аргументом должна быть геометрия, например $geometry.</translation>
  </message>
  <message>
   <location filename="../plugin/expression_values.py" />
   <source>There is no layer here. Give the argument crs.</source>
   <translation>Здесь нет слоя. Задайте аргумент crs.</translation>
  </message>
  <message>
   <location filename="../plugin/expression_values.py" />
   <source>“{text}” is not a whole number.</source>
   <translation>«{text}» — не целое число.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The name of the map sheet on which a geometry's centroid lies.</source>
   <translation>Номенклатура листа карты, на котором лежит центроид геометрии.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The frame of a map sheet, as a polygon.</source>
   <translation>Рамка листа карты в виде полигона.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The number of a point's Gauss-Krüger zone.</source>
   <translation>Номер зоны Гаусса-Крюгера для точки.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>Gauss-Krüger X (north) on the point's datum, m.</source>
   <translation>X (север) в проекции Гаусса-Крюгера на датуме точки, м.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>Gauss-Krüger Y (east) with the zone's number, m.</source>
   <translation>Y (восток) в проекции Гаусса-Крюгера с номером зоны, м.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The meridian convergence at a point, degrees.</source>
   <translation>Сближение меридианов в точке, градусы.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The scale of the Gauss-Krüger projection at a point.</source>
   <translation>Масштаб проекции Гаусса-Крюгера в точке.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>A geometry in another CRS, by the state parameters or a transformation file. Z is converted if both CRSs, or the file, state their heights, and is kept otherwise.</source>
   <translation>Геометрия в другой системе координат, по государственным параметрам или по файлу преобразования. Z пересчитывается, если системы высот указаны в обеих системах координат или в файле, а иначе не меняется.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>The quasigeoid height above the ellipsoid of the point's datum, m, by EGM2008 to degree 360. It is good to a few decimetres. For Baltic heights by the finer grid, use pulkovo_transform with a target such as EPSG:28407+5705.</source>
   <translation>Высота квазигеоида над эллипсоидом датума точки, м, по EGM2008 до степени 360. Точность — несколько дециметров. Чтобы получить балтийские высоты по более подробной сетке, используйте pulkovo_transform с целевой системой вида EPSG:28407+5705.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>An angle as degrees, minutes and seconds.</source>
   <translation>Угол в градусах, минутах и секундах.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>A typed angle as decimal degrees.</source>
   <translation>Записанный текстом угол в десятичных градусах.</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the denominator of the scale; 100000 if left out</source>
   <translation>знаменатель масштаба; по умолчанию 100000</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the CRS of the geometry; the layer's if left out</source>
   <translation>СК геометрии; по умолчанию СК слоя</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>a CRS on the datum of the map sheets; SK-42 if left out</source>
   <translation>СК на датуме листов карты; по умолчанию СК-42</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the zone's number; the point's own if left out</source>
   <translation>номер зоны; по умолчанию зона самой точки</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the zone's width, 6 or 3; 6 if left out</source>
   <translation>ширина зоны, 6 или 3; по умолчанию 6</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>the path of a transformation file</source>
   <translation>путь к файлу преобразования</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>decimal places of the seconds; 3 if left out</source>
   <translation>число десятичных знаков секунд; по умолчанию 3</translation>
  </message>
  <message>
   <location filename="../plugin/expressions.py" />
   <source>Example</source>
   <translation>Пример</translation>
  </message>
  <message>
   <location filename="../plugin/interface.py" />
   <source>Coordinate calculator</source>
   <translation>Калькулятор координат</translation>
  </message>
  <message>
   <location filename="../plugin/interface.py" />
   <source>Samples</source>
   <translation>Примеры</translation>
  </message>
  <message>
   <location filename="../plugin/interface.py" />
   <source>Manual</source>
   <translation>Руководство</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Convert a catalogue</source>
   <translation>Пересчитать каталог</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Convert a layer</source>
   <translation>Пересчитать слой</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Convert a folder</source>
   <translation>Пересчитать папку</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Find my coordinate system</source>
   <translation>Найти мою систему координат</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Compute a traverse</source>
   <translation>Вычислить теодолитный ход</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Draw a grid of map sheets</source>
   <translation>Построить разграфку листов</translation>
  </message>
  <message>
   <location filename="../plugin/jobs.py" />
   <source>Georeference scanned sheets</source>
   <translation>Привязать сканы карт</translation>
  </message>
  <message>
   <location filename="../plugin/locator.py" />
   <source>Map sheets, regional systems and Gauss-Krüger coordinates</source>
   <translation>Листы карт, МСК и координаты Гаусса-Крюгера</translation>
  </message>
  <message>
   <location filename="../plugin/map_points.py" />
   <source>The map is not tied to the Earth. Set the project's CRS.</source>
   <translation>Карта не привязана к Земле. Задайте СК проекта.</translation>
  </message>
  <message>
   <location filename="../plugin/map_points.py" />
   <source>Pick on the map</source>
   <translation>Указать на карте</translation>
  </message>
  <message>
   <location filename="../plugin/places.py" />
   <source>unofficial key</source>
   <translation>неофициальный ключ</translation>
  </message>
  <message>
   <location filename="../plugin/places.py" />
   <source>sets the map's CRS</source>
   <translation>задаёт систему координат карты</translation>
  </message>
  <message>
   <location filename="../plugin/places.py" />
   <source>{datum}, zone {zone}</source>
   <translation>{datum}, зона {zone}</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Warnings: {count}.</source>
   <translation>Предупреждений: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Details</source>
   <translation>Подробнее</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Open the result</source>
   <translation>Открыть результат</translation>
  </message>
  <message>
   <location filename="../plugin/run_messages.py" />
   <source>Open the folder</source>
   <translation>Открыть папку</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Review scan</source>
   <translation>Проверка скана</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Georeferencing…</source>
   <translation>Привязка…</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Saved beside the scan. Georeference its folder again to update the mosaic.</source>
   <translation>Сохранено рядом со сканом. Чтобы обновить мозаику, привяжите его папку ещё раз.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The corners could not be saved beside the scan for a mosaic. {reason}</source>
   <translation>Не удалось сохранить углы для мозаики рядом со сканом. {reason}</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>From the file's name</source>
   <translation>Из имени файла</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The sheet's zone</source>
   <translation>Зона листа</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Temporary file</source>
   <translation>Временный файл</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The sheet's own CRS</source>
   <translation>Система координат листа</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Save to</source>
   <translation>Сохранить в</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Drag the mark, or nudge it with the arrow keys. The wheel zooms.</source>
   <translation>Перетащите метку или сдвиньте её стрелками. Колесо меняет масштаб.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Choose a scan.</source>
   <translation>Выберите скан.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Georeference</source>
   <translation>Привязать</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Save for the mosaic</source>
   <translation>Сохранить для мозаики</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Finding the frame…</source>
   <translation>Поиск рамки…</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Finding the frame of {name}</source>
   <translation>Поиск рамки: {name}</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>The corners are only a guess: drag them onto the thin inner frame.</source>
   <translation>Углы намечены приблизительно: перетащите их на тонкую внутреннюю рамку.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>Found {name}. Check the name and the corners.</source>
   <translation>Найден лист {name}. Проверьте номенклатуру и углы.</translation>
  </message>
  <message>
   <location filename="../plugin/scan_review.py" />
   <source>{name} is added to the project.</source>
   <translation>Слой {name} добавлен в проект.</translation>
  </message>
  <message>
   <location filename="../plugin/site_grid_messages.py" />
   <source>A site grid is not tied to the other layers of this project, so the map cannot line them up. To tie it, fit a transformation to common points and use it in the project.</source>
   <translation>Условная система не связана с другими слоями этого проекта, поэтому совместить их на карте нельзя. Чтобы связать её, подберите преобразование по общим пунктам и примените его в проекте.</translation>
  </message>
 </context>
</TS>
